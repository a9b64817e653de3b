import { unicodeEscape } from '../../../sandbox-runtime/protocol/unicode-escape.ts';
import { byNewest, type Entry } from './entries.ts';

export const progressFormat = 'di-lab-progress';
export const progressVersion = 1;

/** What the learner typed, if anything. It is not verified. */
export interface LearnerDetails {
  readonly learner?: string;
  /** An email address or a staff id, by which a report matches files. */
  readonly learnerId?: string;
}

/** What an exported file holds. */
export interface ProgressFile extends LearnerDetails {
  readonly exportedAt: number;
  readonly entries: readonly Entry[];
  /** The text of stored records that the exporting browser could not read. */
  readonly unreadable: readonly string[];
}

/** The same set of entries always gives the same text: oldest first, one a line, no repeats. */
export function writeProgressFile(file: ProgressFile): string {
  const { learner, learnerId, exportedAt } = file;
  const head = { format: progressFormat, version: progressVersion, learner, learnerId, exportedAt };
  const entries = list([...file.entries].sort(byNewest).reverse());
  const unreadable = list([...file.unreadable].sort());
  const text = `${JSON.stringify(head).slice(0, -1)},\n"entries":${entries},\n"unreadable":${unreadable}}\n`;
  // Plain ASCII survives being saved again in any code page.
  return text.replace(/[\u007f-\uffff]/g, unicodeEscape);
}

function list(values: readonly unknown[]): string {
  const lines = new Set(values.map((value) => `\n${JSON.stringify(value)}`));
  return `[${[...lines].join(',')}\n]`;
}
