import { workBytes } from '../../../shared/class-protocol/reports.ts';
import type { ExerciseReport } from '../../../shared/class-protocol/requests.ts';
import type { ExerciseProgress, Receipt } from '../../../shared/class-protocol/responses.ts';
import type { ClassContext } from '../class-context.ts';
import type { Member } from '../storage/learner-table.ts';
import type { StoredProgress } from '../storage/progress-table.ts';
import type { DeviceClock } from './device-clock.ts';
import { newerPass, reconcile, withdrawsPass, type Arrival } from './reconcile.ts';

/** Stores the reports that are new, and returns what changed. Call it inside a write. */
export function recordReports(
  { classes, progress, deviceReports, catalog, limits, now }: ClassContext,
  { classId, learner, device }: Member,
  reports: readonly ExerciseReport[],
  clock: DeviceClock,
): { receipts: Receipt[]; exercises: ExerciseProgress[]; ticksChanged: boolean } {
  const lessons = classes.lessonsOf(classId);
  const totals = progress.totalsOfLearner(learner.id);
  const version = totals.version + 1;
  const exercises: ExerciseProgress[] = [];
  let ticksChanged = false;
  let bytesLeft = Math.min(
    limits.learnerWorkBytes - totals.bytes,
    limits.classWorkBytes - progress.workBytesOfClass(classId),
  );

  /** Takes the room for code that grows by this much, if there is room. */
  function reserve(growth: number): boolean {
    if (growth > 0 && growth > bytesLeft) return false;
    bytesLeft -= growth;
    return true;
  }

  function recordPass(arrival: Arrival): void {
    const { exercise } = arrival.report;
    const held = progress.findPass(learner.id, exercise);
    const pass = newerPass(arrival, held);
    if (pass && reserve(workBytes(pass) - (held ? workBytes(held) : 0))) {
      progress.savePass(learner.id, exercise, pass);
    }
  }

  const receipts = reports.map((report): Receipt => {
    const { exercise, sequence } = report;
    if (!catalog.isExerciseOf(lessons, exercise)) {
      return { exercise, outcome: 'not-in-track', sequence: 0 };
    }
    let known = deviceReports.allOf(learner.id, exercise);
    const earlier = known.find((one) => one.device === device);
    const highest = earlier?.sequence ?? 0;
    if (highest >= sequence) return { exercise, outcome: 'superseded', sequence: highest };

    const arrival = { report, device, clock, receivedAt: now() };
    const old = progress.find(learner.id, exercise);
    const wasPassed = old?.progress.status === 'passed';
    if (wasPassed && withdrawsPass(report, earlier, progress.findPass(learner.id, exercise))) {
      deviceReports.withdrawSignedOutPasses(learner.id, exercise);
      known = deviceReports.allOf(learner.id, exercise);
    }
    const { stored: wanted, deviceReport, leads } = reconcile(arrival, old, known);
    const fits = wanted.work === null || reserve(bytesOf(wanted) - bytesOf(old));
    const stored = fits && wanted.work !== null ? wanted : withOutdatedWork(wanted, old);
    progress.save(learner.id, stored, version);
    deviceReports.save(learner.id, exercise, deviceReport);

    const isPassed = stored.progress.status === 'passed';
    if (isPassed) recordPass(arrival);
    else if (wasPassed) progress.deletePass(learner.id, exercise);
    ticksChanged ||= isPassed !== wasPassed;
    exercises.push(stored.progress);
    if (!leads) return { exercise, outcome: 'superseded', sequence };
    return { exercise, outcome: fits ? 'stored' : 'stored-without-work', sequence };
  });
  if (exercises.length > 0) progress.finishVersion(learner.id, version, device);
  return { receipts, exercises, ticksChanged };
}

function bytesOf(stored: StoredProgress | undefined): number {
  return Buffer.byteLength(stored?.work ?? '');
}

/** The code that is stored stays, since a new device may need it, but no longer as the latest. */
function withOutdatedWork(wanted: StoredProgress, old: StoredProgress | undefined): StoredProgress {
  return {
    ...wanted,
    progress: { ...wanted.progress, hasWork: false },
    work: old?.work ?? null,
    outdatedWorkAt: old?.work ? (old.outdatedWorkAt ?? old.workAt) : undefined,
  };
}
