import { expect, it, vi } from 'vitest';
import { createPublishedLoader } from './published-loader.ts';
import { createWorkbenchCompiler } from './workbench-compiler.ts';

const starter = { 'main.ts': 'start' };

function setUp(...responses) {
  const fetchFile = vi.fn(async () => responses.shift() ?? Promise.reject(new Error('offline')));
  const real = {
    compile: vi.fn(async () => ({ ok: true, program: 'compiled here' })),
    typeCheck: vi.fn(async () => []),
  };
  const load = createPublishedLoader('/w.json', 'r1', fetchFile);
  return { real, fetchFile, compiler: createWorkbenchCompiler(real, { starter, load }) };
}
const published = (revision) => Response.json({ revision, program: 'prebuilt' });

it('uses the prebuilt program for the starter only, and fetches it once', async () => {
  const { compiler, fetchFile } = setUp(published('r1'));
  expect((await compiler.compile(starter)).program).toBe('prebuilt');
  expect((await compiler.compile({ ...starter, 'checks.ts': '' })).program).toBe('prebuilt');
  expect((await compiler.compile({ 'main.ts': 'edited' })).program).toBe('compiled here');
  expect(fetchFile).toHaveBeenCalledOnce();
});

it.each([
  ['a newer deployment', () => published('r2')],
  ['a missing file', () => new Response('', { status: 404 })],
  ['a page in place of JSON', () => new Response('<html>')],
  ['no network', () => undefined],
])('compiles the starter itself given %s, and tries again next time', async (_, response) => {
  const { compiler } = setUp(response(), published('r1'));
  expect((await compiler.compile(starter)).program).toBe('compiled here');
  expect((await compiler.compile(starter)).program).toBe('prebuilt');
});

it('type checks the same code once, unless that failed', async () => {
  const { compiler, real } = setUp();
  real.typeCheck.mockRejectedValueOnce(new Error('crashed'));
  await expect(compiler.typeCheck(starter)).rejects.toThrow('crashed');
  await compiler.typeCheck(starter);
  await compiler.typeCheck({ ...starter, 'checks.ts': '' });
  expect(real.typeCheck).toHaveBeenCalledTimes(2);
  await compiler.typeCheck({ 'main.ts': 'edited' });
  expect(real.typeCheck).toHaveBeenCalledTimes(3);
});

it('type checks checks.ts too if it has expectations of types', async () => {
  const { compiler, real } = setUp();
  const files = { ...starter, 'checks.ts': "expectTypes('No any', () => {});" };
  await compiler.typeCheck(starter);
  await compiler.typeCheck(files);
  expect(real.typeCheck).toHaveBeenLastCalledWith(files);
});

it('starts the type check of a Check with its compilation, unless the code is over the limit', async () => {
  const { compiler, real } = setUp();
  const files = { 'main.ts': 'edited', 'checks.ts': '' };
  await compiler.compile({ 'main.ts': 'for a plain run' });
  await compiler.compile({ ...files, 'main.ts': 'x'.repeat(2e6) });
  await compiler.compile(files);
  expect(real.typeCheck.mock.calls).toEqual([[{ 'main.ts': 'edited' }]]);
  await compiler.typeCheck(files);
  expect(real.typeCheck).toHaveBeenCalledOnce();
});
