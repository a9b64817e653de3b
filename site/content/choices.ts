import { createHash } from 'node:crypto';

/** Ordered by hash: the same in every build, and unrelated to which answer is right. */
export function shuffledChoices(seed: string, outputs: readonly string[]): string[] {
  const rank = (output: string): string =>
    createHash('sha256').update(`${seed}\n${output}`).digest('hex');
  return [...new Set(outputs)].sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
}
