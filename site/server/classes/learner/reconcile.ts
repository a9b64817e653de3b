// Decides what one device's report changes, given what the learner's other devices have said.
import { isDeepStrictEqual } from 'node:util';
import type { ExerciseReport } from '../../../shared/class-protocol/requests.ts';
import type { SavedCode } from '../../../shared/class-protocol/saved-work.ts';
import { sameFiles } from '../../../shared/progress/entries.ts';
import { hashCode } from '../hash-code.ts';
import type { DeviceReport } from '../storage/device-report-table.ts';
import type { StoredProgress } from '../storage/progress-table.ts';
import type { DeviceClock } from './device-clock.ts';

export interface Arrival {
  readonly report: ExerciseReport;
  readonly device: string;
  readonly clock: DeviceClock;
  readonly receivedAt: number;
}

export interface Reconciled {
  readonly stored: StoredProgress;
  readonly deviceReport: DeviceReport;
  /** False if the code and its results are still another device's. */
  readonly leads: boolean;
}

export function reconcile(
  { report, device, clock, receivedAt }: Arrival,
  old: StoredProgress | undefined,
  deviceReports: readonly DeviceReport[],
): Reconciled {
  const { work, pass: _pass, ...fields } = report;
  const earlier = deviceReports.find((one) => one.device === device);
  const leader = deviceReports.find((one) => one.device === old?.workDevice);

  const codeHash = work ? hashCode(work.files) : null;
  const isUnchanged = earlier?.codeHash === codeHash;
  const writtenAt = clock(work?.at);
  // Code of unknown age is no older than this device's last report, which had other code.
  const codeAt = isUnchanged ? earlier.codeAt : (writtenAt ?? earlier?.receivedAt ?? 0);
  // A device that has fetched the latest code sends it back, which is news only once it is checked.
  const isNews = (held: StoredProgress): boolean =>
    codeHash === leader?.codeHash ? work?.results?.stale === false : codeAt > held.workAt;
  const leads = !old?.work || old.workDevice === device || (work !== undefined && isNews(old));

  const isSameCode = old?.work && codeHash === leader?.codeHash;
  const base = leads
    ? {
        progress: { ...fields, lastCheck: work?.results?.status, hasWork: work !== undefined },
        work: work ? JSON.stringify({ ...work, at: undefined }) : null,
        workDevice: device,
        workAt: isSameCode ? old.workAt : (writtenAt ?? receivedAt),
      }
    : old;

  const passed = report.status === 'passed';
  const passedAnywhere = passed || deviceReports.some((one) => one !== earlier && one.passed);
  const unticked = base.progress.status === 'passed' ? report.status : base.progress.status;
  const progress = {
    ...base.progress,
    status: passedAnywhere ? 'passed' : unticked,
    solutionViewed: report.solutionViewed || (old?.progress.solutionViewed ?? false),
    updatedAt: receivedAt,
  };
  if (old && looksTheSame(old, { ...base, progress })) progress.updatedAt = old.progress.updatedAt;
  const deviceReport = { device, sequence: report.sequence, passed, codeHash, codeAt, receivedAt };
  return { stored: { ...base, progress }, deviceReport, leads };
}

/** True if the instructor would see no difference. */
function looksTheSame(a: StoredProgress, b: StoredProgress): boolean {
  const state = ({ progress }: StoredProgress) => ({ ...progress, sequence: 0, updatedAt: 0 });
  const code = ({ progress, work }: StoredProgress): unknown =>
    progress.hasWork && { ...JSON.parse(work!), revision: undefined };
  return isDeepStrictEqual(state(a), state(b)) && isDeepStrictEqual(code(a), code(b));
}

/** True if the device takes back its own tick, or has just seen the code that passed fail. */
export function withdrawsPass(
  { status, work }: ExerciseReport,
  earlier: DeviceReport | undefined,
  held: SavedCode | undefined,
): boolean {
  if (status === 'passed') return false;
  if (earlier?.passed) return true;
  const hasFailed = work?.results?.stale === false && work.results.status !== 'passed';
  return hasFailed && held !== undefined && sameFiles(held.files, work.files);
}

/** The code that passed, if the report has any that should replace `held`. */
export function newerPass(
  { report, clock, receivedAt }: Arrival,
  held: SavedCode | undefined,
): SavedCode | undefined {
  const { status, work } = report;
  // Pages of the first release send no `pass`, but their latest code may be just that.
  const isWorkPassed = work?.results?.status === 'passed' && !work.results.stale;
  const pass = report.pass ?? (isWorkPassed ? work : undefined);
  if (status !== 'passed' || !pass) return undefined;

  const { files, revision } = pass;
  const at = clock(pass.at);
  if (held?.revision !== undefined) {
    const isSame = held.revision === revision && sameFiles(held.files, files);
    if (isSame || at === undefined || at <= held.at) return undefined;
  }
  return { files, revision, at: at ?? receivedAt };
}
