import { useState } from 'preact/hooks';
import type { Files } from '../../../../sandbox-runtime/protocol/job.ts';
import type { RunState } from '../../../../sandbox-runtime/protocol/run-state.ts';
import { runningCheckIndex } from '../session/describe-run.ts';
import type { WorkbenchSession } from '../session/session.ts';

/** The run that the output and the picture show. After a Check, that is one check at a time. */
export interface ShownRun {
  readonly state: RunState | undefined;
  /** The code that was run. */
  readonly files?: Files;
  readonly check: number | undefined;
  /** Absent unless a Check has ended with something to show. */
  readonly pickCheck?: (check: number) => void;
}

export function useShownRun(session: WorkbenchSession): ShownRun {
  const { state, files } = session.redraw.latest.value ?? session.runner.shown.value ?? {};
  const [picked, setPicked] = useState<{ readonly of: RunState; readonly check: number }>();
  if (!state) return { state, check: undefined };

  const firstTagged = [...state.trace, ...state.logs, ...state.objects].find(
    ({ check }) => check !== undefined,
  );
  return {
    state,
    files,
    check: picked?.of === state ? picked.check : (checkAtFault(state) ?? firstTagged?.check),
    pickCheck: state.end && firstTagged && ((check) => setPicked({ of: state, check })),
  };
}

/** The log or trace entries of one check, with those that belong to no check. */
export function entriesOf<Entry extends { readonly check?: number }>(
  entries: readonly Entry[],
  check: number | undefined,
): Entry[] {
  return entries.filter((entry) => entry.check === undefined || entry.check === check);
}

/** The check that was cut short, or else the first failure. */
function checkAtFault(state: RunState): number | undefined {
  const failure = state.checks.slice(0, -1).findIndex(({ outcome }) => outcome === 'failed');
  return [runningCheckIndex(state), failure].find((index) => index >= 0);
}
