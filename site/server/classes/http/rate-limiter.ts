import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import type { Rate } from '../../../shared/class-protocol/limits.ts';

const maxKeys = 50_000;

/** A token bucket for each key, kept as the time at which it will be full again. */
export class RateLimiter {
  readonly #rate: Rate;
  readonly #now: () => number;
  readonly #fullAt = new Map<string, number>();

  /** `now` is in milliseconds and must not go back. */
  constructor(rate: Rate, now: () => number) {
    this.#rate = rate;
    this.#now = now;
  }

  /** Whole seconds until the key has a token again; 0 if it has one now. */
  secondsToWait(key: string): number {
    const debt = ((this.#fullAt.get(key) ?? 0) - this.#now()) / 1000;
    return Math.max(0, Math.ceil(debt - (this.#rate.burst - 1) / this.#rate.perSecond - 1e-6));
  }

  /** Takes a token, if there is one left. */
  consume(key: string): void {
    if (this.secondsToWait(key) > 0) return;
    const from = Math.max(this.#fullAt.get(key) ?? 0, this.#now());
    // Moved to the end, so that the first key is always the one unused for longest.
    this.#fullAt.delete(key);
    this.#fullAt.set(key, from + 1000 / this.#rate.perSecond);
    if (this.#fullAt.size > maxKeys) this.#fullAt.delete(this.#fullAt.keys().next().value!);
  }

  /** Takes a token, or throws. `what` completes "Too many …". */
  consumeOrThrow(key: string, what: string): void {
    this.throwIfEmpty(key, what);
    this.consume(key);
  }

  throwIfEmpty(key: string, what: string): void {
    const seconds = this.secondsToWait(key);
    if (seconds === 0) return;
    const { burst, perSecond } = this.#rate;
    const message = `Too many ${what}: the limit is ${burst} at once, then ${perSecond} a second.`;
    throw new ClassError('throttled', message, { retryAfterSeconds: seconds });
  }
}
