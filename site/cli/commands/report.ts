import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { Command } from 'commander';
import type { Catalog, CatalogTrack, PublishedWorkbench } from '../../shared/catalog.ts';
import { progressFormat } from '../../shared/progress/write-progress-file.ts';
import { loadToolchain } from '../load-toolchain.ts';
import { UserError } from '../../server/user-error.ts';

interface ReportOptions {
  readonly track?: string;
  readonly recheck?: true;
  readonly separate?: true;
  readonly csv?: string;
  readonly site?: string;
}

const moreHelp = `
Warning: use --recheck only for code that you trust. It runs the code in the files on this
machine, with your rights. The site's /report/ page runs it in the browser's sandbox instead.

The exit code is 1 if a file was refused, or if a claim did not hold, timed out or could not be run.`;

export function reportCommand(packageRoot: string): Command {
  return new Command('report')
    .description('show who has done what, from exported progress files')
    .argument('<files or folders...>', 'progress files, or folders to search for .json files')
    .option('--track <slug>', "only this track's exercises")
    .option('--recheck', 'run the checks again on each pass; only for code that you trust')
    .option('--separate', "give each file its own row, instead of merging a person's files")
    .option('--csv <file>', 'also write the report to this file')
    .option(
      '--site <folder>',
      'the built site that the learners used, if not your course or the bundled one',
    )
    .addHelpText('after', moreHelp)
    .action((paths: string[], options: ReportOptions) => report(paths, options, packageRoot));
}

async function report(paths: string[], options: ReportOptions, packageRoot: string): Promise<void> {
  const { SiteFolder } = await import('../../server/static/site-folder.ts');
  const { defaultSite } = await import('../project/built-site.ts');
  const { runReport } = await import('../report/run-report.ts');
  const { reportCsv } = await import('../../shared/report/report.ts');

  const directory = options.site ?? defaultSite(packageRoot, console.error);
  const site = await SiteFolder.open(directory);
  async function readBuilt<Content>(path: string): Promise<Content> {
    const content = await site.readJson(path);
    if (!content) throw new UserError(`The site in ${directory} has no ${path}. Build it again.`);
    return content as Content;
  }

  const catalog = await readBuilt<Catalog>('course.json');
  const track = options.track === undefined ? undefined : trackNamed(options.track, catalog);
  const result = await runReport(
    { paths, track, recheck: options.recheck, separate: options.separate },
    {
      catalog,
      loadPublished: ({ id }) => readBuilt<PublishedWorkbench>(`workbenches/${id}.json`),
      loadToolchain: () => loadToolchain(packageRoot),
      print: console.log,
      printNote: console.error,
    },
  );
  if (!result.ok) process.exitCode = 1;
  if (result.report.rows.length > 0) {
    if (options.csv !== undefined) writeCsv(options.csv, reportCsv(result.report));
  } else if (result.ok) {
    throw new UserError('There is no progress file to report on.');
  }
}

function trackNamed(slug: string, { tracks }: Catalog): CatalogTrack {
  const track = tracks.find((candidate) => candidate.slug === slug);
  if (track) return track;
  const known = tracks.map((other) => other.slug).join(', ') || 'none';
  throw new UserError(`There is no track "${slug}". This site has: ${known}.`);
}

function writeCsv(path: string, text: string): void {
  try {
    // `--csv exports/*` is an easy mistake, and would overwrite somebody's work.
    if (existsSync(path) && (/\.json$/i.test(path) || isProgressFile(path))) {
      throw new Error('It looks like a progress file. Give --csv another name.');
    }
    writeFileSync(path, text);
  } catch (cause) {
    throw new UserError(`${path} was not written. ${(cause as Error).message}`, { cause });
  }
}

function isProgressFile(path: string): boolean {
  if (!statSync(path).isFile()) return false;
  // Without the zero bytes, UTF-16 reads as ASCII.
  const opening = readFileSync(path, 'latin1').slice(0, 400).replaceAll('\0', '');
  return new RegExp(`"format"\\s*:\\s*"${progressFormat}"`).test(opening);
}
