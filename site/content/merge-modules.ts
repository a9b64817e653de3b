import { basename } from 'node:path';
import type { Lesson } from './model.ts';
import type { ModuleFolder } from './read-course.ts';

/**
 * A team's modules and lessons follow the bundled ones, or precede them if numbered 00. Other
 * numbers are not compared with the bundled numbers, since those change between releases.
 */
export function mergeModules(
  bundled: readonly ModuleFolder[],
  own: readonly ModuleFolder[],
  excluded: ReadonlySet<string>,
): ModuleFolder[] {
  const extended = bundled.map((module) => {
    const additions = own.filter(({ slug }) => slug === module.slug);
    const added = additions.flatMap(({ lessons }) => lessons);
    const { title = module.title, summary = module.summary } = additions[0] ?? {};
    return { ...module, title, summary, lessons: mergeLessons(module.lessons, added, excluded) };
  });
  return around(extended, withoutSlugsOf(own, bundled));
}

/** A replacement takes the place of the lesson that it replaces. */
function mergeLessons(
  bundled: readonly Lesson[],
  own: readonly Lesson[],
  excluded: ReadonlySet<string>,
): Lesson[] {
  const kept = bundled.flatMap((lesson) =>
    excluded.has(lesson.slug) ? own.filter(({ slug }) => slug === lesson.slug) : lesson,
  );
  return around(kept, withoutSlugsOf(own, bundled));
}

function withoutSlugsOf<T extends { slug: string }>(
  items: readonly T[],
  others: readonly T[],
): T[] {
  return items.filter((item) => !others.some(({ slug }) => slug === item.slug));
}

function around<T extends { directory: string }>(bundled: readonly T[], own: readonly T[]): T[] {
  const first = own.filter(({ directory }) => /^0+-/.test(basename(directory)));
  return [...first, ...bundled, ...own.filter((item) => !first.includes(item))];
}
