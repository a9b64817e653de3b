import { ClassError } from '../../shared/class-protocol/class-error.ts';

const firstMilliseconds = 1_000;

/** Exponential back-off after `failures` in a row, with jitter so that clients retry apart. */
export function retryDelay(
  failures: number,
  error: unknown,
  random: () => number,
  longestMilliseconds = 15_000,
): number {
  const ceiling = Math.min(firstMilliseconds * 2 ** (failures - 1), longestMilliseconds);
  const retryAfter = error instanceof ClassError ? (error.retryAfterSeconds ?? 0) * 1_000 : 0;
  return Math.max(retryAfter, (ceiling * (1 + random())) / 2);
}
