import { useState } from 'preact/hooks';

/** Every row of the grid has this height. */
export const rowRem = 1.875;
const block = 15;

interface RowWindow {
  /** The indexes of the rows to draw, in order. */
  readonly indexes: readonly number[];
  onScroll(this: void, event: { readonly currentTarget: HTMLElement }): void;
}

/** Only the rows near the screen are drawn, and the `pinned` one, which may have the focus. */
export function useRowWindow(count: number, pinned: number): RowWindow {
  const [topBlock, setTopBlock] = useState(0);
  const [rowPixels] = useState(
    () => rowRem * parseFloat(getComputedStyle(document.documentElement).fontSize),
  );
  const size = Math.ceil(Math.max(screen.height, innerHeight) / rowPixels) + 3 * block;
  const first = Math.min((topBlock - 1) * block, count - size);
  return {
    indexes: Array.from({ length: count }, (_, index) => index).filter(
      (index) => index === pinned || (index >= first && index < first + size),
    ),
    onScroll: ({ currentTarget }) =>
      setTopBlock(Math.floor(currentTarget.scrollTop / rowPixels / block)),
  };
}
