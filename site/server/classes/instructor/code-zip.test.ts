import { buffer } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { openClass, report, withCode } from '../../testing/classroom.ts';
import { testServer } from '../../testing/test-server.ts';
import { codeZip } from './code-zip.ts';

const texts = (zip) =>
  Object.fromEntries(
    Object.entries(unzipSync(zip)).map(([path, bytes]) => [path, Buffer.from(bytes).toString()]),
  );
const author = (name, files) => ({
  name,
  read: () => [{ exercise: 'a/b', draft: { files }, earlier: [] }],
});

it("exports each learner's latest code, the code that passed and earlier drafts", async () => {
  const { join, instructor } = await openClass(await testServer());
  const [zoe] = [await join('Zoë'), await join('Idle')];
  const pass = { ...withCode('passes').work, revision: 'r1', at: 1 };
  const twin = await join('Zoë');
  await twin.report([report(1, { work: { ...withCode('früher').work, at: 1 } })]);
  await zoe.report([report(1, { status: 'passed', pass, ...withCode('später') })]);
  await instructor.mergeLearners(zoe.id, twin.id);
  expect(texts(await (await instructor.codeZip()).bytes())).toEqual({
    'Zoë/seams/1/latest/main.ts': 'später',
    'Zoë/seams/1/passed/main.ts': 'passes',
    'Zoë/seams/1/earlier-1/main.ts': 'früher',
  });
});

it('gives every file a safe path of its own', async () => {
  const paths = ['../../x', '/etc/x', 'C:\\x', '.git/config', 'a', 'A', 'a/b', 'nul.ts', 'x. '];
  const files = Object.fromEntries(paths.map((path) => [path, path]));
  const names = ['..', 'sam', 'SAM', 'a/b'];
  const zip = texts(await buffer(codeZip(names.map((name) => author(name, files)))));
  expect(Object.values(zip)).toEqual(names.flatMap(() => paths));
  const split = Object.keys(zip).map((path) => path.split('/a/b/latest/'));
  expect([...new Set(split.map(([name]) => name))]).toEqual(['__', 'sam', '(2) SAM', 'a_b']);
  expect(split.slice(0, paths.length).map(([, path]) => path)).toEqual([
    '__/__/x',
    '_/etc/x',
    'C__x',
    '_git/config',
    'a',
    '(2) A',
    '(3) a/b',
    '_nul.ts',
    'x._',
  ]);
});

it('loses nothing when there are more files than a zip can list', async () => {
  const many = Object.fromEntries(Array.from({ length: 101 }, (_, n) => [n, 'x']));
  const authors = [author('Ada', many), author('Bo', { 'a.ts': 'a', 'b.ts': 'b' })];
  const zip = unzipSync(await buffer(codeZip(authors, 2)));
  expect(Object.keys(zip)).toEqual(['Ada/a/b/latest/files.json', 'Bo.zip']);
  expect(JSON.parse(Buffer.from(zip['Ada/a/b/latest/files.json']))).toEqual(many);
  expect(texts(zip['Bo.zip'])).toEqual({ 'a/b/latest/a.ts': 'a', 'a/b/latest/b.ts': 'b' });
});
