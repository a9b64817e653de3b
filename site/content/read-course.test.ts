import { globSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scaffoldLesson } from '../cli/authoring/scaffold-lesson.ts';
import { scratchCourse } from '../cli/authoring/testing/scratch-course.ts';
import { readCourse } from './read-course.ts';
import { sourceExcerpt } from './source-excerpt.ts';

const exerciseIn = (root) => readCourse(root).lessons[0].workbenches[1];

test('ids and revisions survive reordering; a changed check is a new revision', () => {
  const course = scratchCourse();
  const before = exerciseIn(course.root);
  expect(before).toMatchObject({
    id: 'baskets/fix-the-wiring',
    task: 'Change `wiring.ts` so that each scope has one `Basket`, which no other scope sees.',
  });
  expect(Object.keys(before.solution)).toEqual(['main.ts', 'basket.ts', 'wiring.ts']);

  course.edit('fix-the-wiring/checks.ts', 'book', 'novel');
  const changed = exerciseIn(course.root);
  expect(changed.revision).not.toBe(before.revision);
  renameSync(course.lesson, join(course.lesson, '../10-baskets'));
  expect(exerciseIn(course.root)).toMatchObject({ id: before.id, revision: changed.revision });
});

test('files saved on Windows give the same course', () => {
  const course = scratchCourse();
  const before = readCourse(course.root);
  for (const path of globSync('**/*.*', { cwd: course.lesson })) {
    const text = `\ufeff${course.read(path).replaceAll('\n', '\r\n')}`;
    course.write(path, Buffer.from(text, path.endsWith('.txt') ? 'utf16le' : 'utf8'));
  }
  course.write('fix-the-wiring/starter/Thumbs.db', 'x');
  expect(readCourse(course.root)).toEqual(before);
});

test('front matter may have no-break spaces and a quoted number', () => {
  const course = scratchCourse();
  course.edit('index.mdx', 'minutes: 5', 'minutes:\u00a0"7"\u00a0');
  expect(readCourse(course.root).lessons[0].minutes).toBe(7);
});

test('lessons are ordered by number, and a new one goes last', () => {
  const course = scratchCourse();
  renameSync(course.lesson, join(course.lesson, '../9-baskets'));
  expect(scaffoldLesson(course.root, { slug: 'audit', module: 'team' })).toMatch(/10-audit$/);
  expect(readCourse(course.root).lessons.map((it) => it.slug)).toEqual(['baskets', 'audit']);
  expect(() => scaffoldLesson(course.root, { slug: 'audit', module: 'x' })).toThrow(
    /exists already/,
  );
  expect(() => scaffoldLesson(course.root, { slug: '../a', module: 'x' })).toThrow(/lower-case/);
});

const page = (from, to) => (course) => course.edit('index.mdx', from, to);
const remove = (path) => (course) => course.remove(path);
const write = (path, content) => (course) => course.write(path, content);

test.each([
  ['no page', remove('index.mdx'), /index\.mdx: Every lesson folder needs/],
  ['no front matter', page(/^---/, ''), /index\.mdx:1: Start the lesson with its front matter/],
  ['a missing field', page('minutes: 5\n', ''), /Add the field "minutes"/],
  ['an unknown field', page('minutes', 'level: 1\nminutes'), /"level".*The fields are title/],
  ['bad YAML', page('Say in one', 'Say: in: one'), /index\.mdx:3: Invalid YAML.*quotes/],
  ['a tab', page('minutes', '\tminutes'), /index\.mdx:4: .*indented with a tab/],
  ['curly quotes', page('"timeline"', '“timeline”'), /index\.mdx:\d+: .*Curly quotes/],
  ['an unclosed tag', page('</Exercise>', ''), /Invalid MDX.*Exercise/],
  [
    'an unknown component',
    page('<Example', '<Exemple'),
    /index\.mdx:9: <Exemple> is not a component/,
  ],
  [
    'a wrong name',
    page('see-the-problem', 'see-it'),
    /no folder "see-it"[^]*Nothing embeds "see-the-problem"/,
  ],
  ['an unknown view', page('"timeline"', '"chart"'), /view="chart" is unknown/],
  [
    'an unknown file to open',
    page('open="wiring.ts"', 'open="a.ts"'),
    /open="a\.ts" is not one of/,
  ],
  ['a missing image', page('## Recap', '![A plan](./a%20b.png)'), /mdx:21: There is no image/],
  ['a word in braces', page('## Recap', 'Open /orders/{id}.'), /mdx:21: MDX runs \{id\} as code/],
  ['one hint', page(/<Hint>.*\n/, ''), /at least 2 <Hint>/],
  ['no explanation', page(/<Explanation>.*\n/, ''), /Put one <Explanation>/],
  ['a missing excerpt', page('## Recap', '<Source file="a.ts" />'), /cannot read "a\.ts"/],
  ['a prediction without choices', page('<Example', '<Predict'), /wrong-answers: Put at least 2/],
  ['no entry file', remove('fix-the-wiring/starter/main.ts'), /starter.main\.ts: Add this file/],
  ['no checks', remove('fix-the-wiring/checks.ts'), /checks\.ts: Write/],
  ['no solution', remove('fix-the-wiring/solution'), /solution: Put the files/],
  [
    'an emptied file',
    write('fix-the-wiring/solution/wiring.ts', '\n'),
    /wiring\.ts: This file is empty/,
  ],
  [
    'a file that learners cannot add',
    write('fix-the-wiring/solution/new.ts', '1'),
    /cannot add files/,
  ],
  ['no pass attempt', remove('fix-the-wiring/attempts/pass-factory'), /Add a pass-<name>/],
  ['one fail attempt', remove('fix-the-wiring/attempts/fail-factory'), /2 are needed, there are 1/],
  [
    'an attempt tied to no check',
    remove('fix-the-wiring/attempts/fail-factory/must-fail.txt'),
    /must-fail\.txt: Write here/,
  ],
  [
    'a legacy code page',
    write('see-the-problem/starter/main.ts', Buffer.from('\n"café"', 'latin1')),
    /not valid UTF-8 at line 2/,
  ],
])('%s is refused, with the file and the fix', (_, spoil, message) => {
  const course = scratchCourse();
  spoil(course);
  expect(() => readCourse(course.root)).toThrow(message);
});

test('an excerpt is the named declaration, or an error that lists the others', () => {
  const { lesson } = scratchCourse();
  const file = 'see-the-problem/starter/main.ts';
  expect(sourceExcerpt(lesson, { file, declaration: 'Basket' })).toBe(
    'class Basket {\n  readonly titles: string[] = [];\n}',
  );
  expect(() => sourceExcerpt(lesson, { file, declaration: 'Cart' })).toThrow(
    /It declares: Basket, provider/,
  );
});
