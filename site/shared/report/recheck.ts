import { runToEnd, type Toolchain } from '../../../sandbox-runtime/engines/run-workspace.ts';
import { checksFile, type Files } from '../../../sandbox-runtime/protocol/job.ts';
import type { RunState } from '../../../sandbox-runtime/protocol/run-state.ts';
import type { CatalogExercise, PublishedWorkbench } from '../catalog.ts';
import type { Person } from './person.ts';

/** A pass that a file reports, with the code that is said to have earned it. */
export interface Claim {
  readonly key: string;
  readonly exercise: CatalogExercise;
  readonly files: Files;
}

export interface Finding {
  /** An `outage` is the tool's fault and says nothing about the code. */
  readonly outcome: 'passed' | 'failed' | 'timeout' | 'outage';
  readonly reason?: string;
}

export interface RecheckDependencies extends Toolchain {
  /** The exercise as this site publishes it. */
  loadPublished(exercise: CatalogExercise): Promise<PublishedWorkbench>;
}

const reasonLength = 300;

export function claimKey(person: Person, exercise: CatalogExercise): string {
  return `${person.key} ${exercise.id}`;
}

/** Passes of another revision are included: the code may pass today's checks too. */
export function claimsOf(
  people: readonly Person[],
  exercises: readonly CatalogExercise[],
): Claim[] {
  return exercises.flatMap((exercise) =>
    people.flatMap((person) => {
      const pass = person.work.get(exercise.id)?.pass;
      return pass ? [{ key: claimKey(person, exercise), exercise, files: pass.files }] : [];
    }),
  );
}

/** One at a time, so that runs do not compete for the processor. A stopped run yields no finding. */
export async function* recheck(
  claims: readonly Claim[],
  dependencies: RecheckDependencies,
  stop?: AbortSignal,
): AsyncGenerator<[key: string, finding: Finding]> {
  for (const claim of claims) {
    const finding = await recheckClaim(claim, dependencies, stop);
    if (stop?.aborted) return;
    yield [claim.key, finding];
  }
}

async function recheckClaim(
  claim: Claim,
  dependencies: RecheckDependencies,
  stop?: AbortSignal,
): Promise<Finding> {
  try {
    const { exercise } = await dependencies.loadPublished(claim.exercise);
    if (!exercise) throw new Error('It has no checks.');
    // Last, so that it replaces a checks.ts that came in the file.
    const files = { ...claim.files, [checksFile]: exercise.checks };
    return findingOf(await runToEnd(dependencies, { mode: 'check', files, stop }));
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { outcome: 'outage', reason: `The exercise is not available. ${cause}` };
  }
}

function findingOf({ status, end, checks, errors }: RunState): Finding {
  if (end?.reason === 'outage') return { outcome: 'outage', reason: end.message };
  if (status === 'passed') return { outcome: 'passed' };
  if (status === 'timeout') return { outcome: 'timeout', reason: end?.message };
  const failing = checks.filter(({ outcome }) => outcome === 'failed').map(({ name }) => name);
  const reason =
    errors[0]?.message ??
    (failing.length > 0 ? `Failing: ${failing.join('; ')}.` : end?.message) ??
    'The checks did not all run.';
  const shortened = reason.length > reasonLength ? `${reason.slice(0, reasonLength)}…` : reason;
  return { outcome: 'failed', reason: shortened };
}
