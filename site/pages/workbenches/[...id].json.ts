import type { APIRoute, GetStaticPaths } from 'astro';
import { course, resultsOf } from 'virtual:di-lab/content';
import type { Lesson } from '../../content/model.ts';

export const getStaticPaths: GetStaticPaths = () =>
  course.lessons.flatMap((lesson) =>
    lesson.workbenches.map(({ id }) => ({ params: { id }, props: { lesson } })),
  );

export const GET: APIRoute<{ lesson: Lesson }> = async ({ params, props }) => {
  const { published } = await resultsOf(props.lesson);
  return Response.json(published[params.id!]);
};
