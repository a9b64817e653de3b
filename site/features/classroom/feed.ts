import { signal } from '@preact/signals';
import { ClassError } from '../../shared/class-protocol/class-error.ts';
import { retryDelay } from './retry-delay.ts';

/** `unauthorised` means that the key was replaced, or the class was deleted while disconnected. */
export type FeedState = 'connecting' | 'live' | 'disconnected' | 'deleted' | 'unauthorised';

/** An instructor's stream of events, opened again as often as it takes. */
export class Feed<Event> {
  readonly state = signal<FeedState>('connecting');
  /** Why the connection was lost. */
  readonly cause = signal('');
  readonly #watch: (stop: AbortSignal) => AsyncIterable<Event>;
  readonly #receive: (event: Event) => void;
  readonly #random: () => number;

  constructor(
    watch: (stop: AbortSignal) => AsyncIterable<Event>,
    receive: (event: Event) => void,
    random: () => number,
  ) {
    this.#watch = watch;
    this.#receive = receive;
    this.#random = random;
  }

  get hasEnded(): boolean {
    return this.state.peek() === 'deleted' || this.state.peek() === 'unauthorised';
  }

  /** Goes on until `stop`, or the end of the class. */
  async follow(stop: AbortSignal): Promise<void> {
    let failures = 0;
    while (!stop.aborted && !this.hasEnded) {
      let error: unknown;
      try {
        for await (const event of this.#watch(stop)) {
          failures = 0;
          this.state.value = 'live';
          this.#receive(event);
        }
      } catch (thrown) {
        error = thrown;
      }
      if (stop.aborted || this.hasEnded) return;
      const refused = error instanceof ClassError && error.code === 'unauthorised';
      this.cause.value = error instanceof ClassError ? error.message : 'The connection was lost.';
      this.state.value = refused ? 'unauthorised' : 'disconnected';
      if (refused) return;
      const wait = retryDelay(++failures, error, this.#random);
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }
}
