import { join, resolve } from 'node:path';
import { z } from 'zod';
import type { SiteSettings } from '../shared/settings.ts';
import { basePathRule, parseBasePath } from './base-path.ts';
import { collectProblems, CourseError, type Report } from './course-error.ts';
import { findYaml, readText } from './disk.ts';
import { parseYaml, withPlainSpaces } from './parse-yaml.ts';
import { readLogo, type Logo } from './read-logo.ts';
import { firstVersion, paragraphs, text, word, yesOrNo } from './yaml-fields.ts';

export const configFileName = 'di-lab.yaml';

/** A team's `di-lab.yaml`. */
export interface ProjectConfig {
  readonly file: string;
  readonly title: string;
  readonly logo?: Logo;
  /** `#rrggbb`. */
  readonly accent?: string;
  /** Plain text, a paragraph an item. */
  readonly welcome?: readonly string[];
  /** Starts and ends with a slash. */
  readonly base: string;
  readonly settings: SiteSettings;
  readonly exclude: Readonly<Record<'lessons' | 'tracks', readonly Exclusion[]>>;
}

export interface Exclusion {
  readonly slug: string;
  readonly line?: number;
}

const accent = word
  .regex(/^#?([\da-f]{3}){1,2}$/i, 'Give a colour in three or six hex digits, such as "#0a7d55"')
  .transform((value) => value.replace('#', '').toLowerCase())
  .transform((digits) => `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`);

const slugs = z.array(word).default([]);

const configSchema = z.strictObject({
  version: firstVersion.default(1),
  title: text.transform((value) => value.replace(/\s+/g, ' ')),
  logo: word.optional(),
  accent: accent.optional(),
  welcome: paragraphs.optional(),
  base: word.transform(parseBasePath).pipe(z.custom<string>(Boolean, basePathRule)).default('/'),
  webContainers: z
    .strictObject({ enabled: yesOrNo.default(true), apiKey: word.optional() })
    .prefault({}),
  exclude: z.strictObject({ lessons: slugs, tracks: slugs }).prefault({}),
});

/** The folder's `di-lab.yaml`, which may also be spelled `.yml` or in capitals. */
export function findConfigFile(directory: string): string | undefined {
  return collectProblems((report) => findYaml(directory, 'di-lab', report));
}

/** Throws a `CourseError` that lists every fault, or says that the folder has no such file. */
export function readConfig(projectDirectory: string): ProjectConfig {
  const file = findConfigFile(projectDirectory);
  if (!file) {
    const message = 'This file is missing. "di-lab init" writes one.';
    throw new CourseError([{ file: join(projectDirectory, configFileName), message }]);
  }
  return collectProblems((report) => parseConfig(file, report))!;
}

function parseConfig(file: string, report: Report): ProjectConfig | undefined {
  const saved = readText(file, report);
  if (saved === undefined) return undefined;
  // To YAML, an unquoted #0a7 is a comment.
  const source = withPlainSpaces(saved).replace(/^( *accent *:[ \t]+)(#\w+)/m, '$1"$2"');
  reportMisquotedText(source, file, report);
  const parsed = parseYaml(source, configSchema, file, report);
  if (!parsed) return undefined;

  const { data, lineOf } = parsed;
  const { title, welcome, base, webContainers } = data;
  const logo = data.logo
    ? readLogo(resolve(file, '..', data.logo.replaceAll('\\', '/')), (reason) =>
        report(file, `The logo "${data.logo}" ${reason}`, lineOf('logo')),
      )
    : undefined;
  const excluded = (kind: 'lessons' | 'tracks'): Exclusion[] =>
    data.exclude[kind].map((slug, index) => ({ slug, line: lineOf('exclude', kind, index) }));
  return {
    file,
    title,
    logo,
    accent: data.accent,
    welcome,
    base,
    settings: {
      version: 1,
      webContainers: webContainers.enabled,
      webContainerKey: webContainers.apiKey,
    },
    exclude: { lessons: excluded('lessons'), tracks: excluded('tracks') },
  };
}

/** Valid YAML whose text would come out other than its author meant. */
function reportMisquotedText(source: string, file: string, report: Report): void {
  source.split('\n').forEach((line, index) => {
    const [, field, value = ''] = /^(title|welcome) *:[ \t]+([^"'|>\s].*)$/.exec(line) ?? [];
    const refuse = (fault: string): void =>
      report(file, `${fault} Put the ${field} in straight quotes (").`, index + 1);
    if (/(^|\s)#\S/.test(value)) refuse('YAML drops a # and all that follows it.');
    else if (/^[“„‘][^“”‘]*[“”‘’]\s*$/.test(value)) refuse('Curly quotes would show on the page.');
  });
}
