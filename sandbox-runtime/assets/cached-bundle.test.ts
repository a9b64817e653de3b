import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundleScript } from './bundle-script.ts';
import { cachedBundle } from './cached-bundle.ts';
import { writeAtomically } from './disk-cache.ts';
import { scratchFolder } from './testing/scratch-folder.ts';

const [outer, inner] = [
  'node_modules/@scope/outer',
  'node_modules/@scope/outer/node_modules/inner',
];

function project() {
  const root = scratchFolder();
  const write = (path, text) => writeAtomically(join(root, path), text);
  const install = (folder, version, code) => {
    write(`${folder}/package.json`, JSON.stringify({ version }));
    write(`${folder}/index.js`, code);
  };
  install(outer, '1.0.0', "export * from 'inner';");
  install(inner, '1.0.0', "export const theirs = 'first version';");
  write('own.ts', "export const own = 'first draft';");
  write(
    'main.ts',
    "import { theirs } from '@scope/outer'; import { own } from './own.ts'; console.log(own, theirs);",
  );
  return { root, write, install };
}

const bundle = (root) => bundleScript(root, join(root, 'main.ts'), 'node');

test('a script is bundled again after a change to an imported file, a package or the bundler', async () => {
  const { root, write, install } = project();
  expect((await bundle(root)).value).toMatch(/first version.*first draft/);
  write('own.ts', "export const own = 'second draft';");
  expect((await bundle(root)).value).toContain('second draft');
  install(inner, '2.0.0', "export const theirs = 'second version';");
  expect((await bundle(root)).value).toContain('second version');

  // A package is known by its version, so this edit shows whether the script was bundled.
  write(`${inner}/index.js`, "export const theirs = 'edited';");
  expect((await bundle(root)).value).toContain('second version');
  write('sandbox-runtime/compiler/carry-context.ts', '// Changed.');
  expect((await bundle(root)).value).toContain('edited');

  rmSync(join(root, 'own.ts'));
  await expect(bundle(root)).rejects.toThrow('Could not resolve');
});

test('in a copy of the project, a kept bundle names every package there, for the notices', async () => {
  const { root } = project();
  await bundle(root);
  const copy = scratchFolder();
  cpSync(root, copy, { recursive: true });
  const paths = [`${inner}/package.json`, `${outer}/package.json`, 'main.ts', 'own.ts'];
  const { inputs } = await bundle(copy);
  expect(inputs.toSorted()).toEqual(paths.map((path) => join(copy, path)).sort());
});

test('a bundle with an input that cannot be found is not kept', async () => {
  const root = scratchFolder();
  const make = (value) => cachedBundle(root, 'key', async () => ({ value, inputs: ['nowhere'] }));
  await make('first');
  expect((await make('second')).value).toBe('second');
});
