import { useLayoutEffect } from 'preact/hooks';

/** An element loses the focus when a list moves it. This gives the focus back after each render. */
export function useKeptFocus(): void {
  const focused = document.activeElement as HTMLElement | null;
  useLayoutEffect(() => {
    if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
  });
}
