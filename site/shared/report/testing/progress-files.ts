import { writeProgressFile } from '../../progress/write-progress-file.ts';

/** A press of Check on an exercise. It is a pass unless `changes` say otherwise. */
export function verdict({ id, revision }, files, changes = {}) {
  const outcome = { status: 'passed', failing: [], failedInARow: 0 };
  return { kind: 'verdict', subject: id, at: 1000, revision, ...outcome, files, ...changes };
}

export function solutionViewed({ id }) {
  return { kind: 'solution-viewed', subject: id, at: 500 };
}

/** @param who A name, or a name and an id. */
export function exported(who, entries = [], exportedAt = 1_700_000_000_000) {
  const [learner, learnerId] = [who].flat();
  return Buffer.from(
    writeProgressFile({ learner, learnerId, exportedAt, entries, unreadable: [] }),
  );
}

export function chosen(name, bytes) {
  return { name, size: () => bytes.length, read: async () => bytes };
}
