import { shrinkToFit } from '../../ui/shrink-to-fit.ts';
import { fragmentOf, indexIn } from './step-fragment.ts';
import { workbenchPanes } from './keys.ts';

/** The steps of one page. All stay in the document, so code and results survive a change of step. */
export class Deck {
  readonly #root: HTMLElement;
  readonly #steps: readonly HTMLElement[];
  #index = 0;

  constructor(root: HTMLElement) {
    this.#root = root;
    this.#steps = [...root.querySelectorAll<HTMLElement>('.present-step')];
  }

  /** Shows the step that the address names: by number, or by a heading or workbench in it. */
  follow(fragment: string): void {
    const target = document.getElementById(fragment.slice(1));
    const holder = this.#steps.findIndex((step) => step.contains(target));
    this.show(indexIn(fragment, this.#steps.length) ?? (holder < 0 ? this.#index : holder));
  }

  show(wanted: number): void {
    const count = this.#steps.length;
    const index = (this.#index = Math.max(0, Math.min(wanted, count - 1)));
    const keepsFocus = document.activeElement?.closest('.present-bar');
    this.#steps.forEach((step, at) => step.toggleAttribute('data-current', at === index));
    if (!keepsFocus) this.#current.focus({ preventScroll: true });
    this.fit();

    this.#root.style.setProperty('--present-progress', String((index + 1) / count));
    this.#root.querySelector('[data-position]')!.textContent = `${index + 1} of ${count}`;
    this.#root.querySelector('[data-command=previous]')!.ariaDisabled = String(index === 0);
    this.#root.querySelector('[data-command=next]')!.ariaDisabled = String(
      index === count - 1 && !this.#nextLesson,
    );
    history.replaceState(history.state, '', fragmentOf(index));
  }

  fit(): void {
    shrinkToFit(this.#current);
  }

  /** Going on from the last step opens the next lesson, unless a key is merely held down. */
  move(direction: 1 | -1, isRepeat = false): void {
    const wanted = this.#index + direction;
    if (wanted < this.#steps.length) this.show(wanted);
    else if (!isRepeat) this.#nextLesson?.click();
  }

  /** Scrolls the step's text or results by most of a screen. False if there is no more of them. */
  scroll(direction: 1 | -1): boolean {
    const panes = [this.#current, ...this.#current.querySelectorAll(workbenchPanes)];
    const pane = (direction > 0 ? panes : panes.reverse()).find((it) => {
      const below = it.scrollHeight - it.clientHeight - it.scrollTop;
      const scrolls = getComputedStyle(it).overflowY === 'auto';
      // Less than this is only padding, and a click that moves so little seems to be lost.
      return scrolls && (direction > 0 ? below : it.scrollTop) > 24;
    });
    pane?.scrollBy({ top: direction * pane.clientHeight * 0.8 });
    return pane !== undefined;
  }

  get #current(): HTMLElement {
    return this.#steps[this.#index]!;
  }

  get #nextLesson(): HTMLElement | null {
    return this.#root.querySelector('[data-order]:not([hidden]) a[rel=next]');
  }
}
