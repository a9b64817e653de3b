import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cachedToolchain } from '../../sandbox-runtime/assets/cached-toolchain.ts';
import { DiskCache, writeAtomically } from '../../sandbox-runtime/assets/disk-cache.ts';
import { scratchFolder } from '../../sandbox-runtime/assets/testing/scratch-folder.ts';
import { assets, toolchain } from '../../sandbox-runtime/engines/testing/test-toolchain.ts';
import { readCourse } from './read-course.ts';
import { runLesson, runLessons } from './run-lesson.ts';

const page = (prose) =>
  `---\ntitle: A\ndescription: A\nminutes: 1\n---\n\n${prose}\n\n<Predict name="guess" title="A">\n<Explanation>It says so.</Explanation>\n</Predict>\n`;

/** Two lessons with a prediction each. Every build starts afresh, but for the cache's folder. */
function course() {
  const root = scratchFolder();
  const [lessons, runtime] = [join(root, 'lessons'), join(root, 'sandbox-runtime')];
  const write = (path, text) => writeAtomically(join(lessons, 'module', path), text);
  for (const [slug, imports] of Object.entries({ first: '', second: "import 'rxjs';" })) {
    write(`${slug}/index.mdx`, page('Some prose.'));
    write(`${slug}/guess/starter/main.ts`, `${imports}console.log('${slug}');`);
    for (const name of ['a', 'b']) write(`${slug}/guess/wrong-answers/${name}.txt`, name);
  }
  const cached = ({ tools = toolchain, ...changed } = {}) =>
    cachedToolchain(
      tools,
      { ...assets, ...changed },
      runtime,
      new DiskCache({ directory: join(root, 'cache') }),
    );
  return {
    write,
    editRuntime: (path) => writeAtomically(join(runtime, path), '// Changed.'),
    build: async (changed) =>
      (await runLessons(readCourse(lessons).lessons, cached(changed))).sort(),
    async answer() {
      const { published } = await runLesson(readCourse(lessons).lessons[0], cached()());
      const { choices, correct } = published['first/guess'].prediction;
      return choices[correct];
    },
  };
}

const both = ['first', 'second'];

test('a rebuild runs only the lesson whose code has changed', async () => {
  const { build, write, answer } = course();
  expect(await build()).toEqual(both);
  expect(await build({ tools: {} })).toEqual([]);
  write('first/index.mdx', page('Other prose.\n\nAnd more of it.'));
  expect(await build()).toEqual([]);
  expect(await answer()).toBe('first');

  write('first/guess/starter/main.ts', "console.log('edited');");
  expect(await build()).toEqual(['first']);
  expect(await answer()).toBe('edited');

  write('first/guess/wrong-answers/a.txt', 'edited');
  await expect(build()).rejects.toThrow('One of these is what the code prints');
});

test('a change to the runtime runs every lesson again, and one to a library only its users', async () => {
  const { build, editRuntime } = course();
  await build();
  expect(await build({ harness: `${assets.harness};` })).toEqual(both);
  expect(await build({ typings: { ...assets.typings, 'new.d.ts': '' } })).toEqual(both);
  const code = async (name) => `${await assets.libraries.code(name)};`;
  expect(await build({ libraries: { ...assets.libraries, code } })).toEqual(['second']);
  for (const path of ['compiler/track-calls.ts', 'engines/supervisor.ts']) {
    editRuntime(path);
    expect(await build()).toEqual(both);
  }
});

test('a run that failed is not kept', async () => {
  const { build, answer } = course();
  const engine = { run: async (_job, emit) => emit({ type: 'end', reason: 'timeout' }) };
  await expect(build({ tools: { ...toolchain, engine } })).rejects.toThrow('must run to its end');
  expect(await answer()).toBe('first');
});
