import { basename } from 'node:path';
import { shortPath, type Report } from './course-error.ts';
import type { Lesson } from './model.ts';
import type { ProjectConfig } from './read-config.ts';
import type { ModuleFolder } from './read-course.ts';
import type { Track } from './read-tracks.ts';
import { suggestSlug } from './suggest.ts';

type Kind = keyof ProjectConfig['exclude'];

/** Reports exclusions that match nothing, and clashes that lack one. Returns the excluded slugs. */
export function checkExclusions(
  kind: Kind,
  bundled: readonly (Lesson | Track)[],
  own: readonly (Lesson | Track)[],
  config: ProjectConfig,
  report: Report,
  modules: readonly ModuleFolder[] = [],
): Set<string> {
  const noun = kind.slice(0, -1);
  const known = bundled.map(({ slug }) => slug);
  for (const { slug, line } of config.exclude[kind].filter((it) => !known.includes(it.slug))) {
    const mine = own.find((item) => item.slug === slug);
    const inModule = modules.find((it) => it.slug === slug)?.lessons.map((it) => it.slug);
    const fix =
      (mine && `It is your own: to leave it out, remove ${shortPath(placeOf(mine))}.`) ??
      (inModule && `It is a module. List its lessons instead: ${inModule.join(', ')}.`) ??
      suggestSlug(slug, known);
    report(config.file, `"${slug}" in exclude.${kind} is not a bundled ${noun}. ${fix}`, line);
  }

  const excluded = new Set(config.exclude[kind].map(({ slug }) => slug));
  for (const item of own.filter(({ slug }) => !excluded.has(slug))) {
    const rival = bundled.find(({ slug }) => slug === item.slug);
    if (!rival) continue;
    report(
      placeOf(item),
      `The bundled ${noun} ${shortPath(placeOf(rival))} is also served at /${kind}/${item.slug}/. ` +
        `Rename yours, or replace the bundled one: add "${item.slug}" to exclude.${kind} in ` +
        `${basename(config.file)}.`,
    );
  }
  return excluded;
}

function placeOf(item: Lesson | Track): string {
  return 'directory' in item ? item.directory : item.file;
}

/** Undefined unless the configuration leaves this out. */
export function leftOutProblem(
  kind: Kind,
  slug: string,
  config: ProjectConfig,
): string | undefined {
  const exclusion = config.exclude[kind].find((it) => it.slug === slug);
  return (
    exclusion &&
    `The ${kind.slice(0, -1)} "${slug}" is left out by ${basename(config.file)}, line ${exclusion.line}. ` +
      `Remove it here, or take it off exclude.${kind}.`
  );
}
