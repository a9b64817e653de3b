import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { saveFile } from '../../ui/save-file.ts';
import type { RecheckDependencies } from '../../shared/report/recheck.ts';
import type { ReportStore } from './report-store.ts';
import { reportCsv } from '../../shared/report/report.ts';
import type { Person } from '../../shared/report/person.ts';
import { focusFileButton } from './AddFiles.tsx';
import { Legend } from './Legend.tsx';
import { PersonDialog } from './PersonDialog.tsx';
import { Recheck } from './Recheck.tsx';
import { ReportTable, type OpenPerson } from './ReportTable.tsx';

interface ResultsProps extends Pick<RecheckDependencies, 'loadPublished'> {
  readonly store: ReportStore;
}

export function Results({ store, loadPublished }: ResultsProps): JSX.Element {
  const [opened, setOpened] = useState<{ person: Person; exerciseId?: string }>();
  const open: OpenPerson = (person, exerciseId) => setOpened({ person, exerciseId });
  const report = store.report.value;
  const openRow = report.rows.find(({ person }) => person.key === opened?.person.key);

  function exportCsv(): void {
    const name = `di-lab-report-${store.trackSlug.value || 'course'}.csv`;
    saveFile(name, new Blob([reportCsv(report)], { type: 'text/csv;charset=utf-8' }));
  }

  /** For a change after which the open row no longer exists. */
  function closeAfter(change: () => void): void {
    change();
    setOpened(undefined);
    // The page is inert until the dialog has gone.
    requestAnimationFrame(focusFileButton);
  }

  return (
    <>
      <section class="lab-card lab-stack" aria-labelledby="report-table-title">
        <div class="report-heading">
          <h2 id="report-table-title">Who has done what</h2>
          <label class="lab-field">
            Show
            <select
              class="lab-input"
              value={store.trackSlug.value}
              onChange={(event) => (store.trackSlug.value = event.currentTarget.value)}
            >
              <option value="">The whole course</option>
              {store.catalog.tracks.map(({ slug, title }) => (
                <option value={slug}>{title}</option>
              ))}
            </select>
          </label>
          <button type="button" class="lab-button" onClick={exportCsv}>
            Export CSV
          </button>
        </div>
        <Legend report={report} />
        <ReportTable report={report} lessons={store.lessons.value} onOpen={open} />
        <p class="class-small">
          Choose a name or a square to see the code and the files behind it. A wide table scrolls
          sideways.
        </p>
      </section>
      <Recheck store={store} onOpen={open} />
      {openRow && (
        <PersonDialog
          row={openRow}
          lessons={store.lessons.value}
          exerciseId={opened?.exerciseId}
          loadPublished={loadPublished}
          onRemove={() => closeAfter(() => store.remove(openRow.person))}
          onSetApart={(file) => closeAfter(() => store.setApart(file))}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
