import type { APIRoute, GetStaticPaths } from 'astro';
import { course, lessonResults } from 'virtual:di-lab/content';

export const getStaticPaths: GetStaticPaths = () =>
  course.lessons.flatMap(({ slug, workbenches }) =>
    workbenches.map(({ id }) => ({ params: { id }, props: { slug } })),
  );

export const GET: APIRoute<{ slug: string }> = async ({ params, props }) => {
  const { published } = await lessonResults[props.slug]!();
  return Response.json(published[params.id!]);
};
