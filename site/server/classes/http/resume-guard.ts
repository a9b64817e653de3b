import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import { parseResumeCode } from '../../../shared/class-protocol/join-code.ts';
import { classRates } from '../../../shared/class-protocol/limits.ts';
import type { ResumeOffer } from '../../../shared/class-protocol/responses.ts';
import { hashSecret } from '../secrets.ts';
import { RateLimiter } from './rate-limiter.ts';

/** Checks resume codes. Once an address has used up its wrong guesses, a right one is refused too. */
export class ResumeGuard {
  readonly #lookUp: (code: string) => ResumeOffer;
  readonly #wrong: RateLimiter;
  readonly #right: RateLimiter;

  /** `lookUp` throws for a code that nobody has. */
  constructor(lookUp: (code: string) => ResumeOffer, now: () => number) {
    this.#lookUp = lookUp;
    this.#wrong = new RateLimiter(classRates.wrongResumeCodes, now);
    this.#right = new RateLimiter(classRates.resuming, now);
  }

  admit(address: string, typed: string): { code: string; offer: ResumeOffer } {
    const code = parseResumeCode(typed)?.text;
    if (!code) {
      const message = 'That is not a resume code. One looks like HK47-RW2X-9CFM-QL56.';
      throw new ClassError('invalid', message);
    }
    this.#wrong.throwIfEmpty(address, 'wrong resume codes');
    let offer: ResumeOffer;
    try {
      offer = this.#lookUp(code);
    } catch (error) {
      this.#wrong.consume(address);
      throw error;
    }
    this.#right.consumeOrThrow(hashSecret(code), 'uses of this resume code');
    return { code, offer };
  }
}
