import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useRecovery } from './use-recovery.ts';

export type Loaded<Value> =
  | { readonly value: Value; readonly placeholder?: undefined }
  | { readonly value?: undefined; readonly placeholder: JSX.Element };

/** The value, or a placeholder: a loading message, or the error with a retry button. */
export function useLoaded<Value>(load: () => Promise<Value>, waiting: string): Loaded<Value> {
  const wait = {
    placeholder: (
      <p class="lab-muted" role="status">
        {waiting}
      </p>
    ),
  };
  const [loaded, setLoaded] = useState<Loaded<Value> & { readonly error?: Error }>(wait);

  function attempt(): void {
    setLoaded(wait);
    load().then(
      (value) => setLoaded({ value }),
      (error: Error) =>
        setLoaded({
          error,
          placeholder: (
            <div class="lab-notice warn lab-row" role="alert">
              {error.message}
              <button type="button" class="lab-button small" onClick={attempt}>
                Try again
              </button>
            </div>
          ),
        }),
    );
  }

  useEffect(attempt, []);
  useRecovery(loaded.error, attempt);
  return loaded;
}
