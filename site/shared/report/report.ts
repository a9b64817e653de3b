import type { Catalog, CatalogLesson, CatalogTrack } from '../catalog.ts';
import type { ExerciseSummary } from '../progress/summary.ts';
import { toCsv } from '../csv.ts';
import { columnNameWithId, type Column } from './columns.ts';
import { labelsOf, utcTime } from './labels.ts';
import { claimKey, type Finding } from './recheck.ts';
import type { Person } from './person.ts';
import { countsAsPassed, describeStatus, statusOf, type ReportStatus } from './status.ts';

export interface ReportCell {
  readonly exercise: Column;
  readonly summary: ExerciseSummary;
  readonly finding?: Finding;
  readonly status: ReportStatus;
  readonly description: string;
  readonly passed: boolean;
}

export interface ReportRow {
  readonly person: Person;
  /** Differs from that of every other row. */
  readonly label: string;
  readonly cells: readonly ReportCell[];
  readonly passed: number;
  readonly solutionsViewed: number;
}

export interface Report {
  readonly exercises: readonly Column[];
  readonly rows: readonly ReportRow[];
}

/** The lessons of a track, in its order, or of the whole course. */
export function lessonsIn(catalog: Catalog, track?: CatalogTrack): readonly CatalogLesson[] {
  if (!track) return catalog.lessons;
  return track.lessons.flatMap((slug) => catalog.lessons.filter((lesson) => lesson.slug === slug));
}

/** People, sorted by name, by exercises. `findings` are keyed by claim. */
export function buildReport(
  people: readonly Person[],
  exercises: readonly Column[],
  findings: ReadonlyMap<string, Finding>,
): Report {
  const labels = labelsOf(people);
  const rows = people.map((person, index): ReportRow => {
    const cells = exercises.map((it) => cellOf(person, it, findings.get(claimKey(person, it))));
    const passed = cells.filter((cell) => cell.passed).length;
    const solutionsViewed = cells.filter(({ summary }) => summary.solutionViewed).length;
    return { person, label: labels[index]!, cells, passed, solutionsViewed };
  });
  const { compare } = new Intl.Collator('en', { numeric: true });
  return { exercises, rows: rows.sort((a, b) => compare(a.label, b.label)) };
}

function countOf(status: ReportStatus, cells: readonly ReportCell[]): number {
  return cells.filter((cell) => cell.status === status).length;
}

/** True if a re-run failed, timed out or could not be run. */
export function needsReview({ status }: ReportCell): boolean {
  return status === 'refuted' || status === 'timeout' || status === 'outage';
}

/** "Confirmed: 3. Not holding: 1." Empty before any re-run. */
export function describeFindings({ rows }: Report): string {
  const cells = rows.flatMap((row) => row.cells).filter(({ finding }) => finding);
  const counts: [ReportStatus, string][] = [
    ['confirmed', 'Confirmed'],
    ['refuted', 'Claims that do not hold'],
    ['older', 'Older passes that fail today’s checks'],
    ['timeout', 'Timed out'],
    ['outage', 'Could not be re-run'],
  ];
  return counts
    .filter(([status]) => countOf(status, cells) > 0)
    .map(([status, description]) => `${description}: ${countOf(status, cells)}.`)
    .join(' ');
}

/** Add new columns at the end, because spreadsheets and scripts find the others by position. */
export function reportCsv({ exercises, rows }: Report): string {
  const totals = ['Passed', 'Out of', 'Confirmed', 'Claims that do not hold', 'Solutions viewed'];
  return toCsv([
    [
      'Name',
      'Exported (UTC)',
      ...totals,
      ...exercises.map(columnNameWithId),
      'Email or staff id',
      'Files',
    ],
    ...rows.map(({ label, person, cells, passed, solutionsViewed }) => [
      label,
      utcTime(person.exportedAt),
      passed,
      cells.length,
      countOf('confirmed', cells),
      countOf('refuted', cells),
      solutionsViewed,
      ...cells.map(({ description }) => description),
      person.learnerId ?? '',
      person.files.map(({ fileName }) => fileName).join(', '),
    ]),
  ]);
}

function cellOf(person: Person, exercise: Column, finding?: Finding): ReportCell {
  const summary = person.work.get(exercise.id)!;
  return {
    exercise,
    summary,
    finding,
    status: statusOf(summary, finding),
    description: describeStatus(summary, finding),
    passed: countsAsPassed(summary, finding),
  };
}
