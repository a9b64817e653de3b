import { DecodeError, decodeText } from '../decode-text.ts';
import type { Entry } from './entries.ts';
import { readEntry } from './read-entry.ts';
import { isObject } from '../type-guards.ts';
import { progressFormat, progressVersion, type ProgressFile } from './write-progress-file.ts';

const progressFileBytes = 20_000_000;
export const learnerNameLength = 100;
/** The longest email address. */
export const learnerIdLength = 254;

/** The end of the year 9999. It leaves room for later edits, which must be dated later still. */
const latestTime = 253_402_300_799_999;

/** The file cannot be used. The message is for the person who chose it. */
export class ProgressFileError extends Error {}

/** Call with a file's size before reading it, so that a huge one is refused at once. */
export function checkProgressFileSize(bytes: number): void {
  if (bytes <= progressFileBytes) return;
  const megabytes = Math.ceil(bytes / 1e5) / 10;
  refuse(`is ${megabytes} MB; the limit is ${progressFileBytes / 1e6} MB.`);
}

/** Reads an exported file, in a browser or in Node. Throws a `ProgressFileError` at any fault. */
export function readProgressFile(bytes: Uint8Array): ProgressFile {
  checkProgressFileSize(bytes.length);
  const file = parse(decode(bytes));
  if (!isObject(file) || file.format !== progressFormat) refuseAsWrongFile();

  const { version, learner, learnerId, exportedAt, entries, unreadable } = file;
  if (typeof version === 'number' && version > progressVersion) {
    refuse(
      `comes from a newer DI Lab: its format is version ${version}, and this site reads ` +
        `version ${progressVersion}. Open it in an up-to-date copy of the course.`,
    );
  }
  if (version !== progressVersion) refuseField('version');
  if (!isOptionalText(learner, learnerNameLength)) refuseField('learner');
  if (!isOptionalText(learnerId, learnerIdLength)) refuseField('learnerId');
  if (!isTime(exportedAt)) refuseField('exportedAt');
  if (!Array.isArray(entries)) refuseField('entries');
  if (!Array.isArray(unreadable) || !unreadable.every((text) => typeof text === 'string')) {
    refuseField('unreadable');
  }
  return {
    learner: ifVisible(learner),
    learnerId: ifVisible(learnerId),
    exportedAt,
    entries: entries.map(toEntry),
    unreadable,
  };
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) refuseAsWrongFile('is a zip archive, not');
  try {
    return decodeText(bytes).trim();
  } catch (error) {
    if (error instanceof DecodeError) refuse(error.message);
    throw error;
  }
}

function parse(text: string): unknown {
  if (text === '') refuse('is empty. Export it again.');
  try {
    return JSON.parse(text);
  } catch (error) {
    const opening = `{"format":"${progressFormat}"`;
    const isOurs = opening.startsWith(text) || text.slice(0, 200).includes(progressFormat);
    if (!isOurs) refuseAsWrongFile();
    const reachesTheEnd =
      /"unreadable"\s*:/.test(text) && /\][\s,]*\}[\s`]*$/.test(text.slice(-100));
    if (!reachesTheEnd) refuse('is cut short. Copy or export it again.');
    refuse(`is damaged: it is not valid JSON (${(error as Error).message}). Export it again.`);
  }
}

function toEntry(value: unknown, index: number): Entry {
  const reading = readEntry(value);
  if ('badField' in reading) refuseField(reading.badField, ` of entry ${index + 1}`);
  if (!isTime(reading.entry.at)) refuseField('at', ` of entry ${index + 1}`);
  return reading.entry;
}

function isOptionalText(value: unknown, maxLength: number): value is string | undefined {
  return value === undefined || (typeof value === 'string' && value.length <= maxLength);
}

function ifVisible(text = ''): string | undefined {
  return /[^\s\p{Cc}\p{Cf}]/u.test(text) ? text.trim() : undefined;
}

function isTime(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value <= latestTime;
}

function refuseAsWrongFile(what = 'is not'): never {
  refuse(`${what} a DI Lab progress file. Choose one made by “Export progress”.`);
}

function refuseField(field: string, where = ''): never {
  refuse(`is damaged: “${field}”${where} is missing or not valid. Export it again.`);
}

function refuse(predicate: string): never {
  throw new ProgressFileError(`The file ${predicate}`);
}
