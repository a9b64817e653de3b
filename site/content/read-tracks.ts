import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import type { CatalogTrack } from '../shared/catalog.ts';
import { detectEncoding } from '../shared/decode-text.ts';
import type { Report } from './course-error.ts';
import { findYaml, namesIn, readText, yamlSuffix } from './disk.ts';
import { parseYaml } from './parse-yaml.ts';
import { isSlug, slugRule } from './slug.ts';
import { suggestSlug } from './suggest.ts';
import { firstVersion, paragraphs, text, word } from './yaml-fields.ts';

export interface Track extends CatalogTrack {
  readonly file: string;
  /** Plain text, a paragraph an item. */
  readonly welcome: readonly string[];
  readonly hasNotes: boolean;
}

/** Why a track cannot list a lesson, with the fix. Undefined if it can. */
export type LessonCheck = (slug: string) => string | undefined;

const trackSchema = z.strictObject({
  version: firstVersion.default(1),
  title: text,
  welcome: paragraphs,
  lessons: z.array(word).min(1, 'List at least one lesson'),
});

const notesSuffix = '.notes.md';

export function knownLessons(known: readonly string[]): LessonCheck {
  return (slug) =>
    known.includes(slug) ? undefined : `There is no lesson "${slug}". ${suggestSlug(slug, known)}`;
}

export function notesFileOf({ file, slug }: Track): string {
  return join(dirname(file), slug + notesSuffix);
}

/** Reads `<lessons>/tracks/`. Every problem is reported. */
export function readTracks(lessonsDirectory: string, check: LessonCheck, report: Report): Track[] {
  const directory = join(lessonsDirectory, 'tracks');
  const names = namesIn(directory);
  const slugs = new Set(
    names.filter((name) => yamlSuffix.test(name)).map((name) => name.replace(yamlSuffix, '')),
  );
  for (const name of names.filter((it) => !yamlSuffix.test(it))) {
    checkOtherFile(join(directory, name), slugs, report);
  }
  return [...slugs].flatMap((slug) => {
    const file = findYaml(directory, slug, report)!;
    if (!isSlug(slug)) report(file, `Rename this file. A track's name is ${slugRule}.`);
    const details = readDetails(file, check, report);
    return details ? { slug, file, ...details, hasNotes: names.includes(slug + notesSuffix) } : [];
  });
}

/** Reports misnamed files, which would otherwise be ignored silently. */
function checkOtherFile(file: string, tracks: ReadonlySet<string>, report: Report): void {
  const track = basename(file, notesSuffix);
  if (!file.endsWith(notesSuffix)) {
    report(file, `Rename or move this. The folder holds <name>.yaml and <name>${notesSuffix}.`);
  } else if (!tracks.has(track)) {
    report(file, `These notes have no track. Add ${track}.yaml, or rename them.`);
  } else if (readText(file, report) && detectEncoding(readFileSync(file)) !== 'utf-8') {
    report(file, 'These notes are in UTF-16. Save them as UTF-8.');
  }
}

function readDetails(
  file: string,
  check: LessonCheck,
  report: Report,
): Pick<Track, 'title' | 'welcome' | 'lessons'> | undefined {
  const source = readText(file, report);
  const parsed = source === undefined ? undefined : parseYaml(source, trackSchema, file, report);
  if (!parsed) return undefined;
  const { title, welcome, lessons } = parsed.data;
  lessons.forEach((slug, index) => {
    const problem =
      lessons.indexOf(slug) < index
        ? `The lesson "${slug}" is listed more than once. Keep one of them.`
        : check(slug);
    if (problem) report(file, problem, parsed.lineOf('lessons', index));
  });
  return { title, welcome, lessons };
}
