import type { JSX } from 'preact';
import { noTranslate } from '../../ui/no-translate.ts';
import type { ReportStore } from './report-store.ts';
import { columnName } from '../../shared/report/columns.ts';
import { describeFindings, needsReview } from '../../shared/report/report.ts';
import type { OpenPerson } from './ReportTable.tsx';
import { StatusMark } from './StatusMark.tsx';

interface RecheckProps {
  readonly store: ReportStore;
  readonly onOpen: OpenPerson;
}

export function Recheck({ store, onOpen }: RecheckProps): JSX.Element {
  const report = store.report.value;
  const progress = store.progress.value;
  const running = progress?.state === 'running';
  const unconfirmed = report.rows.flatMap((row) =>
    row.cells.filter(needsReview).map((cell) => ({ row, cell })),
  );
  const idle = !running && store.claims.value.length === 0;

  return (
    <section class="lab-card lab-stack" aria-labelledby="recheck-title">
      <h2 id="recheck-title">Do the passes hold?</h2>
      <p class="class-narrow">
        Anyone can edit a progress file. A re-run tests the code behind each pass against this
        site’s checks, in a sandbox with no network.
      </p>
      <div class="lab-row">
        {/* One button for both, so that it keeps the focus. */}
        <button
          type="button"
          class={`lab-button ${running ? '' : 'primary'}`}
          aria-disabled={idle}
          onClick={() => (running ? store.cancel() : !idle && void store.recheck())}
        >
          {running ? 'Cancel' : 'Re-run the checks'}
        </button>
        {running && (
          <label class="report-progress">
            <progress max={progress.total} value={progress.done} />
            {progress.done} of {progress.total}
          </label>
        )}
        <p role="status" aria-label="Re-run">
          {running ? <span class="sr-only">Running.</span> : describeState(store)}
        </p>
      </div>
      {unconfirmed.length > 0 && (
        <ul class="class-list report-doubts" aria-label="Passes that were not confirmed">
          {unconfirmed.map(({ row, cell }) => (
            <li key={`${row.person.key} ${cell.exercise.id}`}>
              <StatusMark status={cell.status} />
              <p>
                <strong>{cell.description}:</strong>{' '}
                <button type="button" onClick={() => onOpen(row.person, cell.exercise.id)}>
                  <bdi {...noTranslate}>{row.label}</bdi>, {columnName(cell.exercise)}
                </button>
              </p>
              <bdi class="class-small">{cell.finding?.reason}</bdi>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

/** Worked out from the table, so that it stays true when files are added or the track changes. */
function describeState(store: ReportStore): string {
  const report = store.report.value;
  const claims = store.claims.value.length;
  if (claims === 0) return 'There is no pass to re-run.';
  const waiting =
    claims - report.rows.flatMap((row) => row.cells).filter((it) => it.finding).length;
  return [
    store.progress.value?.state === 'cancelled' && 'Cancelled.',
    describeFindings(report),
    waiting > 0 && `Not re-run yet: ${waiting}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
