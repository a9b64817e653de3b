import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRecovery } from './use-recovery.ts';

export interface Action {
  readonly busy: boolean;
  /** Why the last attempt failed. Put it in the page. */
  readonly failure: JSX.Element | null;
  /** Ignored while an earlier attempt is under way, so a double click does nothing twice. */
  run(attempt: () => Promise<unknown>): void;
}

export function useAction(): Action {
  const busy = useSignal(false);
  const outcome = useSignal<Error | 'recovered' | undefined>(undefined);
  const error = outcome.value === 'recovered' ? undefined : outcome.value;
  useRecovery(error, () => (outcome.value = 'recovered'));
  return {
    busy: busy.value,
    failure: outcome.value ? (
      <p class={error ? 'lab-notice fail' : 'lab-notice'} role={error ? 'alert' : 'status'}>
        {error?.message ?? 'The connection is back. Try again.'}
      </p>
    ) : null,
    run(attempt) {
      if (busy.peek()) return;
      busy.value = true;
      outcome.value = undefined;
      void attempt()
        .catch((thrown: Error) => (outcome.value = thrown))
        .finally(() => (busy.value = false));
    },
  };
}
