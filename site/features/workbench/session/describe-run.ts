import type { RunState } from '../../../../sandbox-runtime/protocol/run-state.ts';

export interface RunDescription {
  /** `finished` is a Run that met no error, which must not look like passing the exercise. */
  readonly outcome: RunState['status'] | 'finished' | 'outage';
  readonly headline: string;
  readonly detail?: string;
}

/** One line that tells a failure, an error, a timeout and the product's own outage apart. */
export function describeRun(state: RunState): RunDescription {
  const { mode, status: outcome, checks, end } = state;
  if (end?.reason === 'outage') {
    const detail = `Your code is not at fault. ${end.message ?? ''} Try again.`;
    return { outcome: 'outage', headline: 'This site could not run this.', detail };
  }
  switch (outcome) {
    case 'idle':
    case 'running':
      return { outcome, headline: mode === 'check' ? 'Checking…' : 'Running…' };
    case 'passed':
      return mode === 'check'
        ? { outcome, headline: 'Passed.', detail: `All ${checks.length} checks pass.` }
        : { outcome: 'finished', headline: 'Ran to the end.' };
    case 'failed': {
      const passing = checks.filter((check) => check.outcome === 'passed').length;
      const detail = `${passing} of ${checks.length} checks ${passing === 1 ? 'passes' : 'pass'}.`;
      return { outcome, headline: 'Failed.', detail };
    }
    case 'error':
      return { outcome, headline: errorHeadline(state), detail: end?.message };
    case 'timeout': {
      const detail = [unfinishedCheck(state), end?.message].filter(Boolean).join(' ');
      return { outcome, headline: 'Timed out.', detail };
    }
    case 'stopped':
      return { outcome, headline: 'Stopped.', detail: unfinishedCheck(state) };
  }
}

function errorHeadline(state: RunState): string {
  return didCompile(state)
    ? 'The code ended with an error.'
    : 'The code has an error and did not run.';
}

export function didCompile({ errors }: RunState): boolean {
  return errors.every(({ kind }) => kind === 'runtime' || kind === 'assertion');
}

/** Checks run in order, so the first one without a result was the one in progress. */
export function runningCheckIndex({ checks }: RunState): number {
  return checks.slice(0, -1).findIndex((check) => check.outcome === 'pending');
}

/** Whether the run, or this check of it, was ended from outside before it could clean up. */
export function wasInterrupted(state: RunState, check: number | undefined): boolean {
  if (state.end?.reason === 'completed' || state.end?.reason === 'error') return false;
  return check === undefined || check === runningCheckIndex(state);
}

function unfinishedCheck(state: RunState): string | undefined {
  const check = state.checks[runningCheckIndex(state)];
  return check && `The check “${check.name}” had not finished.`;
}
