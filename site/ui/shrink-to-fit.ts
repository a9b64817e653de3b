const zoomLevels = [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65];

/**
 * Lowers the box's `--fit-zoom` until its content fits. A style sheet applies that to the content.
 * What is too tall even at the smallest size scrolls.
 */
export function shrinkToFit(box: HTMLElement): void {
  for (const zoom of zoomLevels) {
    box.style.setProperty('--fit-zoom', String(zoom));
    if (box.scrollHeight <= box.clientHeight) return;
  }
}
