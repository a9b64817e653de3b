import type { Toolchain } from '../../../sandbox-runtime/engines/run-workspace.ts';
import type { Catalog, CatalogTrack } from '../../shared/catalog.ts';
import {
  claimsOf,
  recheck,
  type Finding,
  type RecheckDependencies,
} from '../../shared/report/recheck.ts';
import { columnsOf } from '../../shared/report/columns.ts';
import { buildReport, lessonsIn, needsReview, type Report } from '../../shared/report/report.ts';
import { Roster } from '../../shared/report/roster.ts';
import { findFiles } from './find-files.ts';
import { escapeControlCharacters, reportLines } from './print-report.ts';

export interface ReportRequest {
  readonly paths: readonly string[];
  readonly track?: CatalogTrack;
  readonly recheck?: boolean;
  /** Gives each file a row of its own. */
  readonly separate?: boolean;
}

export interface ReportDependencies extends Pick<RecheckDependencies, 'loadPublished'> {
  readonly catalog: Catalog;
  loadToolchain(): Promise<Toolchain>;
  print(line: string): void;
  /** For what is not part of the report: notes on files, and progress. */
  printNote(line: string): void;
}

export interface ReportResult {
  readonly report: Report;
  /** False if a file was refused, or if a re-run did not confirm a claim. */
  readonly ok: boolean;
}

const progressEvery = 25;

/** Prints the report, unless it is empty. */
export async function runReport(
  request: ReportRequest,
  dependencies: ReportDependencies,
): Promise<ReportResult> {
  const roster = new Roster(dependencies.catalog);
  const { files, notes } = findFiles(request.paths);
  notes.push(...(await roster.add(files, { apart: request.separate })));
  for (const { kind, fileName, text } of notes) {
    dependencies.printNote(escapeControlCharacters(`${kind}: ${fileName}: ${text}`));
  }

  const people = roster.people();
  const exercises = columnsOf(lessonsIn(dependencies.catalog, request.track));
  const claims = request.recheck ? claimsOf(people, exercises) : [];
  const findings = new Map<string, Finding>();
  if (claims.length > 0) {
    dependencies.printNote(`Passes to re-run: ${claims.length}.`);
    const tools = {
      ...(await dependencies.loadToolchain()),
      loadPublished: dependencies.loadPublished,
    };
    for await (const [key, finding] of recheck(claims, tools)) {
      findings.set(key, finding);
      if (findings.size % progressEvery === 0)
        dependencies.printNote(`${findings.size} of ${claims.length}`);
    }
  }

  const report = buildReport(people, exercises, findings);
  if (report.rows.length > 0)
    for (const line of reportLines(report)) dependencies.print(escapeControlCharacters(line));
  const hasErrors = notes.some(({ kind }) => kind === 'error');
  return { report, ok: !hasErrors && !report.rows.some((row) => row.cells.some(needsReview)) };
}
