import { useLayoutEffect, useState } from 'preact/hooks';

/** False in the first render, which has to match the server's: hydration patches no attribute. */
export function useHydrated(): boolean {
  const [hydrated, setHydrated] = useState(false);
  useLayoutEffect(() => setHydrated(true), []);
  return hydrated;
}
