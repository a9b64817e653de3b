import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DiskCache } from './disk-cache.ts';
import { scratchFolder } from './testing/scratch-folder.ts';

const filesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));

test('an entry is found by its kind and key, by any process', () => {
  const directory = scratchFolder();
  new DiskCache({ directory }).write('run', ['a', 1], { text: 'Grüße' });
  const cache = new DiskCache({ directory });
  expect(cache.read('run', ['a', 1])).toEqual({ text: 'Grüße' });
  expect(cache.read('run', ['a', 2])).toBeUndefined();
  expect(cache.read('program', ['a', 1])).toBeUndefined();
});

test.each([
  ['emptied', () => ''],
  ['cut short', (text) => text.slice(0, -3)],
  ['changed into other valid JSON', (text) => text.replace('right', 'wrong')],
])('an entry that was %s is a miss, and can be written again', (_name, damage) => {
  const cache = new DiskCache({ directory: scratchFolder() });
  cache.write('run', 'key', 'right');
  const [file] = filesIn(cache.directory);
  writeFileSync(file, damage(readFileSync(file, 'utf8')));
  expect(cache.read('run', 'key')).toBeUndefined();
  cache.write('run', 'key', 'right');
  expect(cache.read('run', 'key')).toBe('right');
});

test('a seed holds what one build used, and answers where the cache has nothing current', () => {
  const [directory, seed] = [scratchFolder(), scratchFolder()];
  for (const key of ['read', 'private']) new DiskCache({ directory }).write('run', key, key);
  const packed = new DiskCache({ directory, nextSeed: seed });
  packed.read('run', 'read');
  packed.write('run', 'made', 'made');

  const team = new DiskCache({ directory: scratchFolder(), seed });
  const found = ['read', 'made', 'private'].map((key) => team.read('run', key));
  expect(found).toEqual(['read', 'made', undefined]);
  team.write('run', 'made', 'outdated');
  expect(team.read('run', 'made', (value) => value !== 'outdated')).toBe('made');
});

test('pruning keeps the entries that were used last', () => {
  const cache = new DiskCache({ directory: scratchFolder() });
  const keys = ['a', 'b', 'c'];
  for (const key of keys) cache.write('run', key, key.repeat(1000));
  for (const file of filesIn(cache.directory)) utimesSync(file, 0, 0);
  cache.read('run', 'b');
  cache.prune(1500);
  expect(keys.filter((key) => cache.read('run', key))).toEqual(['b']);
});
