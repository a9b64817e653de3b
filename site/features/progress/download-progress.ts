import type { ProgressStore } from './progress-store.ts';
import { saveFile } from '../../ui/save-file.ts';
import {
  writeProgressFile,
  type LearnerDetails,
} from '../../shared/progress/write-progress-file.ts';

/** Not loaded lazily: it rescues unsaved work, so it must work when the network is down. */
export function downloadProgress(store: ProgressStore, details: LearnerDetails = {}): void {
  const day = new Date(store.now()).toISOString().slice(0, 10);
  const name = details.learner?.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-');
  const text = exportProgress(store, details);
  const stem = ['di-lab-progress', name, day].filter(Boolean).join('-');
  saveFile(`${stem}.json`, new Blob([text], { type: 'application/json' }));
}

/** Everything, including what is only in memory and work on exercises that no longer exist. */
export function exportProgress(store: ProgressStore, details: LearnerDetails = {}): string {
  store.refresh();
  const entries = store.entries().filter(({ kind }) => kind !== 'tick');
  const unreadable = store.unreadable();
  return writeProgressFile({ ...details, exportedAt: store.now(), entries, unreadable });
}
