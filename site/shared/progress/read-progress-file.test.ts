import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ProgressFileError, readProgressFile } from './read-progress-file.ts';
import { summariseExercise } from './summary.ts';
import { cart } from '../../features/progress/testing/browser-profile.ts';
import { writeProgressFile } from './write-progress-file.ts';

const sample = readFileSync(new URL('samples/progress-v1.json', import.meta.url), 'utf8');
const read = (content) => readProgressFile(Buffer.from(content));
const exported = writeProgressFile(read(sample));
const changed = (change) => JSON.stringify({ ...JSON.parse(sample), ...change });

test('the sample of version 1 opens', () => {
  const file = read(sample);
  expect(file.learner).toBe('Zoë 学習者');
  expect([file.entries.length, file.unreadable.length]).toEqual([7, 1]);
  expect(summariseExercise(file.entries, cart)).toMatchObject({
    state: 'passed',
    solutionViewed: true,
    hintsShown: 2,
    pass: { files: { 'main.ts': "console.log('£20');\n" } },
  });
});

test('the sample with an email address opens, and is written back the same', () => {
  const text = readFileSync(new URL('samples/progress-v1-with-id.json', import.meta.url), 'utf8');
  expect(read(text)).toMatchObject({ learner: 'Zoë', learnerId: 'zoe@example.com' });
  expect(writeProgressFile(read(text))).toBe(text);
  expect(read(sample).learnerId).toBeUndefined();
  expect(() => read(changed({ learnerId: ['a'] }))).toThrow('“learnerId” is missing or not valid');
});

test('an export is plain ASCII and reads back the same', () => {
  expect(exported).toMatch(/^[ -~\n]+$/);
  expect(read(exported)).toEqual(read(sample));
});

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', `\ufeff${sample}`],
  ['CRLF', sample.replaceAll('\n', '\r\n')],
  ['UTF-16 LE', utf16(`\ufeff${sample}`)],
  ['UTF-16 BE', utf16(`\ufeff${sample}`).swap16()],
  ['UTF-16 LE without a mark', utf16(sample)],
  ['UTF-16 BE without a mark', utf16(sample).swap16()],
])('saved again with %s, it reads the same', (_name, content) => {
  expect(read(content)).toEqual(read(sample));
});

test.each([
  ['', 'is empty'],
  ['name,score\n', 'is not a DI Lab progress file'],
  ['{"name":"di-lab"}', 'is not a DI Lab progress file'],
  ['null', 'is not a DI Lab progress file'],
  ['PK\x03\x04', 'is a zip archive'],
  [changed({ version: 2, entries: {} }), 'newer DI Lab: its format is version 2'],
  [changed({ version: '1' }), '“version” is missing or not valid'],
  [changed({ learner: {} }), '“learner”'],
  [changed({ unreadable: [1] }), '“unreadable”'],
  [changed({ entries: [{ kind: '__proto__' }] }), '“kind” of entry 1'],
  [changed({ entries: [{ kind: 'visit', subject: 'a', at: 8.64e15 }] }), '“at” of entry 1'],
  [sample.replace('"passed"', '"great"'), '“status” of entry 4'],
  [exported.replace('"kind"', 'kind'), 'is damaged: it is not valid JSON'],
  [exported.replace(/]}\n$/, '],}'), 'is damaged: it is not valid JSON'],
  [Buffer.from(sample, 'latin1'), 'legacy code page'],
  [Buffer.alloc(20_000_001, ' '), 'is 20.1 MB; the limit is 20 MB'],
])('bad file %# is refused by cause', (content, cause) => {
  expect(() => read(content)).toThrow(ProgressFileError);
  expect(() => read(content)).toThrow(cause);
});

test('a file cut at any point is called cut short', () => {
  for (let length = 1; length < exported.trimEnd().length; length++) {
    expect(() => read(exported.slice(0, length))).toThrow('cut short');
  }
});
