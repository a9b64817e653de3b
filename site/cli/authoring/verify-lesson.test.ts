import { join } from 'node:path';
import { expect, test } from 'vitest';
import { toolchain } from '../../../sandbox-runtime/engines/testing/test-toolchain.ts';
import { predictedOutput } from '../../content/publish.ts';
import { runFolder } from './run-folder.ts';
import { selectLessons } from './select-lessons.ts';
import { scratchCourse } from './testing/scratch-course.ts';
import { verifyLessons } from './verify-lessons.ts';

async function verify(course, target) {
  const lines = [];
  const lessons = selectLessons(target, course.root);
  const passed = await verifyLessons({ checked: [], notes: [], lessons }, toolchain, (line) =>
    lines.push(line),
  );
  return { passed, output: lines.join('\n') };
}

const exercise = 'fix-the-wiring';

test('a scaffolded lesson passes', async () => {
  const { passed, output } = await verify(scratchCourse());
  expect(output).toMatch(/Exercises: 1\. Attempts: 3\.\nlessons: 1 passed, 0 failed$/);
  expect(passed).toBe(true);
});

test.each([
  ['a failing solution', 'solution/wiring.ts', 'addScoped', 'addSingleton', /solution must pass/],
  [
    'a type error in the solution',
    'solution/wiring.ts',
    'Provider() {',
    'Provider(a?) {',
    /FAIL {2}No type errors/,
  ],
  [
    'a type error in the checks',
    'checks.ts',
    /$/,
    'const a: 1 = 2;',
    /checks\.ts: Fix this type error/,
  ],
  [
    'a passing starter',
    'starter/wiring.ts',
    'addTransient',
    'addScoped ',
    /starter must load, and fail/,
  ],
  ['a main.ts that throws', 'starter/main.ts', /$/, 'throw new Error();', /Run must reach the end/],
  [
    'a failing pass attempt',
    'attempts/pass-factory/wiring.ts',
    'addScoped',
    'addSingleton',
    /attempt must pass/,
  ],
  [
    'an attempt caught by another check',
    'attempts/fail-factory/wiring.ts',
    'addTransient',
    'addSingleton',
    /must fail "One scope/,
  ],
  [
    'an unknown check',
    'attempts/fail-factory/must-fail.txt',
    'One',
    'A',
    /No check is named "A scope/,
  ],
  [
    'a check that nothing fails',
    'checks.ts',
    /$/,
    "check('idle', () => {});",
    /No starter or attempt fails "idle"/,
  ],
])('%s is reported', async (_, path, from, to, message) => {
  const course = scratchCourse();
  course.edit(`${exercise}/${path}`, from, to);
  const { passed, output } = await verify(course, `baskets/${exercise}`);
  expect(output).toMatch(message);
  expect(passed).toBe(false);
});

test('checks that emptied code would pass are reported', async () => {
  const course = scratchCourse();
  course.write(`${exercise}/solution/main.ts`, "console.log('unchecked');");
  expect((await verify(course)).output).toMatch(/pass with main\.ts emptied/);
});

test('an example that throws is reported', async () => {
  const course = scratchCourse();
  course.edit('see-the-problem/starter/main.ts', /$/, "throw new Error('boom');");
  const { output } = await verify(course, join(course.lesson, 'see-the-problem'));
  expect(output).toMatch(/must run to its end[^]*boom/);
});

test("a prediction's answer is its real output, which must be steady and not listed as wrong", async () => {
  const course = scratchCourse();
  course.edit(
    'index.mdx',
    /<Example (name="[^"]+").*/,
    '<Predict $1><Explanation>So.</Explanation></Predict>',
  );
  course.write('see-the-problem/wrong-answers/a.txt', '1\n');
  course.write('see-the-problem/wrong-answers/b.txt', '2\n');
  const target = 'baskets/see-the-problem';
  const [prediction] = selectLessons(target, course.root)[0].workbenches;
  expect(await predictedOutput(prediction, toolchain)).toBe('In the basket: []');

  course.write('see-the-problem/starter/main.ts', 'console.log(1 + 1);');
  expect((await verify(course, target)).output).toMatch(/One of these is what the code prints/);
  course.write('see-the-problem/starter/main.ts', 'console.log(Math.random());');
  expect((await verify(course, target)).output).toMatch(/Two runs printed different text/);
});

test('a lesson is found by slug, or by the folder of its course, its module or itself', () => {
  const { root, lesson } = scratchCourse();
  for (const target of ['baskets', root, join(lesson, '..'), lesson, join(lesson, 'index.mdx')]) {
    expect(selectLessons(target, root).map((it) => it.slug)).toEqual(['baskets']);
  }
  expect(() => selectLessons('basket', root)).toThrow(/The lessons are: baskets/);
});

test('run lays a solution or an attempt over the starter', async () => {
  const { lesson } = scratchCourse();
  const lines = [];
  const run = (path, mode) =>
    runFolder(join(lesson, exercise, path), mode, toolchain, (it) => lines.push(it));
  expect([await run('.', 'run'), await run('solution', 'run')]).toEqual([true, true]);
  expect(lines).toEqual(['In the basket: []', "In the basket: [ 'Emma' ]"]);
  expect(await run('attempts/fail-singleton', 'check')).toBe(false);
  expect(lines.at(-1)).toMatch(/FAIL {2}Two scopes have different baskets/);
});
