import { unicodeEscape } from '../../../sandbox-runtime/protocol/unicode-escape.ts';
import { columnNameWithId } from '../../shared/report/columns.ts';
import { utcTime } from '../../shared/report/labels.ts';
import { describeFindings, type Report, type ReportRow } from '../../shared/report/report.ts';

/** Escapes characters that could move the cursor, start a line or reverse the text. */
export function escapeControlCharacters(line: string): string {
  return line.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, unicodeEscape);
}

/** Each person's exercises, then the totals. Pass every line through `escapeControlCharacters`. */
export function reportLines(report: Report): string[] {
  const { rows, exercises } = report;
  return [
    ...rows.flatMap((row) => [...personLines(row), '']),
    // Names come last, because their width on a terminal cannot be known.
    ' Passed  Solutions viewed  Name',
    ...rows.map(({ passed, solutionsViewed, label }) => {
      const score = `${passed}/${exercises.length}`;
      return `${score.padStart(7)}  ${String(solutionsViewed).padStart(16)}  ${label}`;
    }),
    '',
    describeFindings(report) || 'No code was run. Passes are as the files report them.',
  ];
}

function personLines({ label, person, cells }: ReportRow): string[] {
  const started = cells.filter(({ status }) => status !== 'not-started');
  return [
    person.learnerId && !label.includes(person.learnerId)
      ? `${label} (${person.learnerId})`
      : label,
    ...person.files.map((it) => `  From ${it.fileName}, exported ${utcTime(it.exportedAt)} UTC`),
    ...started.flatMap(({ exercise, description, finding }) => [
      `  ${columnNameWithId(exercise)}  ${description}`,
      ...(finding?.reason ? [`    ${finding.reason.replace(/\s+/g, ' ')}`] : []),
    ]),
    ...(started.length === 0 ? ['  No exercise started.'] : []),
  ];
}
