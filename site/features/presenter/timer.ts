/** A countdown, which goes on across steps and a reload. Past zero it shows the time over. */
export function connectTimer(root: HTMLElement): void {
  const display = root.querySelector<HTMLElement>('[role=timer]')!;
  let ticking: ReturnType<typeof setInterval> | undefined;

  function countTo(end: number | undefined): void {
    clearInterval(ticking);
    history.replaceState({ ...history.state, timerEnd: end }, '');
    const show = (): void => {
      const seconds = end === undefined ? undefined : Math.ceil((end - Date.now()) / 1000);
      display.textContent = seconds === undefined ? '' : formatSecondsLeft(seconds);
      display.toggleAttribute('data-over', seconds !== undefined && seconds <= 0);
    };
    show();
    if (end !== undefined) ticking = setInterval(show, 250);
  }

  for (const button of root.querySelectorAll<HTMLButtonElement>('button[value]')) {
    const minutes = Number(button.value);
    button.onclick = () => countTo(minutes > 0 ? Date.now() + minutes * 60_000 : undefined);
  }
  countTo(history.state?.timerEnd);
}

function formatSecondsLeft(seconds: number): string {
  const size = Math.abs(seconds);
  return `${seconds < 0 ? '+' : ''}${Math.floor(size / 60)}:${String(size % 60).padStart(2, '0')}`;
}
