import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { collectProblems } from './course-error.ts';
import { knownLessons, readTracks } from './read-tracks.ts';

const sample = readFileSync(new URL('samples/track-v1.yaml', import.meta.url), 'utf8');
const listing = (lessons) => `title: T\nwelcome: W\nlessons: [${lessons}]`;

function read(files) {
  const directory = mkdtempSync(join(tmpdir(), 'di-lab-tracks-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(join(directory, 'tracks'), { recursive: true });
    writeFileSync(join(directory, 'tracks', name), content);
  }
  const check = knownLessons(['coupling', 'lifetimes']);
  return collectProblems((report) => readTracks(directory, check, report));
}

const windows = `\ufeff${sample.replaceAll('\n', '\r\n')}`;

test.each([
  ['UTF-8', sample],
  ['a byte-order mark and CRLF', windows],
  ['UTF-16 LE', Buffer.from(windows, 'utf16le')],
  ['UTF-16 BE', Buffer.from(windows, 'utf16le').swap16()],
])('reads the version 1 sample saved with %s', (_, content) => {
  expect(read({ 'first-week.yaml': content })).toEqual([
    {
      slug: 'first-week',
      file: expect.stringMatching(/first-week\.yaml$/),
      title: 'First week',
      welcome: [
        'Welcome to the payments team.',
        'Take these two lessons before you touch the composition root.',
      ],
      lessons: ['lifetimes', 'coupling'],
      hasNotes: false,
    },
  ]);
});

test.each(['a.yml', 'a.YAML'])('reads a track named %s, with its notes', (name) => {
  const [track] = read({ [name]: sample.replace('version: 1', 'version: "1"'), 'a.notes.md': 'N' });
  expect(track).toMatchObject({ slug: 'a', title: 'First week', hasNotes: true });
  expect(() => read({ [name]: sample, 'a.yaml': sample })).toThrow('Keep one of the two');
});

test('a course needs no tracks', () => {
  expect(read({})).toEqual([]);
});

test('notes belong to the track of the same name', () => {
  const tracks = read({ 'a.yaml': sample, 'b.yaml': sample, 'b.notes.md': 'Notes' });
  expect(tracks.map((track) => track.hasNotes)).toEqual([false, true]);
});

test.each([
  ['a.yaml', listing('lifetime'), ':3: There is no lesson "lifetime". Did you mean "lifetimes"?'],
  ['a.yaml', listing('billing'), 'Use one of: coupling, lifetimes'],
  ['a.yaml', listing('04-lifetimes/01-lifetimes'), '01-lifetimes". Did you mean "lifetimes"?'],
  ['a.yaml', listing('coupling, lifetimes, coupling'), '"coupling" is listed more than once'],
  ['a.yaml', listing(''), 'List at least one lesson'],
  ['a.yaml', '', 'Add the field "title"'],
  [
    'a.yaml',
    `${listing('coupling')}\nlesson: x`,
    'The fields are version, title, welcome, lessons',
  ],
  ['a.yaml', `version: 2\n${listing('coupling')}`, 'reads only version 1'],
  ['a.yaml', 'title: Week one: DI', 'Invalid YAML'],
  ['a.yaml', Buffer.from('title: Café', 'latin1'), 'Save it as UTF-8'],
  ['My Track.yaml', sample, 'Rename this file'],
  ['a.txt', sample, 'The folder holds <name>.yaml'],
  ['a.notes.md', 'Notes', 'Add a.yaml'],
])('refuses %s, naming the file and the fix (%#)', (name, content, fix) => {
  expect(() => read({ [name]: content })).toThrow(join('tracks', name));
  expect(() => read({ [name]: content })).toThrow(fix);
});

test('refuses notes that Markdown would read as noise', () => {
  const notes = Buffer.from('Notes', 'utf16le');
  expect(() => read({ 'a.yaml': sample, 'a.notes.md': notes })).toThrow('Save them as UTF-8');
});

test('lists the faults of every file at once', () => {
  expect(() => read({ 'a.yaml': listing('x'), 'b.yaml': listing('y') })).toThrow(/"x".*\n.*"y"/);
});
