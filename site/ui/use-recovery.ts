import { createContext } from 'preact';
import { useContext, useEffect } from 'preact/hooks';

/** Resolves to true once the cause of `error` has gone, such as a server being down. */
export type WaitForRecovery = (error: Error, stop: AbortSignal) => Promise<boolean>;

/** A page that talks to a server provides this, so that no error outlives its cause. */
export const RecoveryContext = createContext<WaitForRecovery>(() => Promise.resolve(false));

export function useRecovery(error: Error | undefined, onRecovered: () => void): void {
  const waitForRecovery = useContext(RecoveryContext);
  useEffect(() => {
    if (!error) return undefined;
    const stop = new AbortController();
    void waitForRecovery(error, stop.signal).then(
      (recovered) => recovered && !stop.signal.aborted && onRecovered(),
    );
    return () => stop.abort();
  }, [error]);
}
