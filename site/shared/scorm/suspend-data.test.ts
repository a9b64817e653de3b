import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { maxTicks, readSuspendData, tickCode, writeSuspendData } from './suspend-data.ts';

const sample = readFileSync(new URL('samples/suspend-data-v1.txt', import.meta.url), 'utf8');
const sampleSubjects = ['lifetimes/pick-lifetimes', 'registration/register-services', 'welcome'];

test('opens the sample of version 1, and writes the same', () => {
  expect(readSuspendData(sample)).toEqual(sampleSubjects.map(tickCode));
  expect(writeSuspendData(sampleSubjects.map(tickCode))).toBe(sample.trim());
});

test('holds 817 ticks in 4,096 characters, however long their ids are', () => {
  const codes = Array.from({ length: 2000 }, (_, n) => tickCode(`${'long-'.repeat(40)}/a-${n}`));
  const text = writeSuspendData(codes);
  expect(maxTicks).toBe(817);
  expect(text.length).toBeLessThanOrEqual(4096);
  expect(text).toMatch(/^[a-zA-Z0-9:]+$/);
  expect(readSuspendData(text)).toEqual(codes.slice(0, 817));
});

test('keeps the whole ticks of a text that was cut short', () => {
  expect(readSuspendData(sample.trim().slice(0, -2))).toEqual(
    sampleSubjects.slice(0, 2).map(tickCode),
  );
});

test.each(['', ' ', 'null', 'undefined', 'dilab1:'])('takes %j for no ticks', (text) => {
  expect(readSuspendData(text)).toEqual([]);
});

test.each(['dilab2:AAAAA', '{"page":3}', 'dilab1:AAAAA|more', 'AAAAA'])(
  'cannot read %j',
  (text) => {
    expect(readSuspendData(text)).toBeUndefined();
  },
);
