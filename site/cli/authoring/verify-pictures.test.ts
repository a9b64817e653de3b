import { expect, test } from 'vitest';
import { toolchain } from '../../../sandbox-runtime/engines/testing/test-toolchain.ts';
import { readTrace } from '../../../sandbox-runtime/trace/trace.ts';
import { formatCourseProblem } from '../../content/course-error.ts';
import { readCourse } from '../../content/read-course.ts';
import { runLesson } from '../../content/run-lesson.ts';
import { selectLessons } from './select-lessons.ts';
import { scratchCourse } from './testing/scratch-course.ts';
import { verifyLesson } from './verify-lesson.ts';

const shop = `import { ServiceCollection, useClass } from 'di-lab/container';
class Cart {}
new ServiceCollection().addScoped(Cart, useClass(Cart)).buildServiceProvider();
`;

function courseWith(tags, program = shop) {
  const course = scratchCourse();
  course.write('shop/main.ts', program);
  course.edit('index.mdx', /$/, `\n${tags}\n`);
  return course;
}

test('a starter, a solution and a folder are each drawn from their own run, and again after an edit', async () => {
  const programs = ['fix-the-wiring', 'fix-the-wiring/solution', 'shop'];
  const course = courseWith(programs.map((of) => `<Picture of="${of}" caption="A" />`).join('\n'));
  const lifetimes = async () => {
    const { pictureRuns } = await runLesson(readCourse(course.root).lessons[0], toolchain);
    return programs.map((of) => readTrace(pictureRuns[of].events).registrations[0].lifetime);
  };
  expect(await lifetimes()).toEqual(['transient', 'scoped', 'scoped']);
  course.edit('shop/main.ts', 'addScoped', 'addSingleton');
  expect(await lifetimes()).toEqual(['transient', 'scoped', 'singleton']);
});

test.each([
  ['<Picture of="shpo" caption="A" />', /of="shpo" is no program.*fix-the-wiring\/solution, shop/],
  ['<Picture of="../shop" caption="A" />', /is no program/],
  ['<Picture of="shop" />', /needs caption=/],
  ['<Picture of="shop" caption="A" view="output" />', /Use one of graph, timeline/],
  ['<Picture of="shop" caption="A" provider="0" />', /a number from 1/],
  ['<Diagram name="onion" />', /no diagram "onion"\. Use one of middleware-pipeline/],
])('%s is refused with its line', (tag, message) => {
  const course = courseWith(tag);
  const line = course.read('index.mdx').split('\n').indexOf(tag) + 1;
  expect(() => selectLessons(undefined, course.root)).toThrow(message);
  expect(() => selectLessons(undefined, course.root)).toThrow(`index.mdx:${line}: `);
});

test("a page's own Picture is left alone", () => {
  const course = courseWith(`import { Picture } from 'astro:assets';\n\n<Picture src={photo} />`);
  expect(selectLessons(undefined, course.root)[0].pictures).toEqual([]);
});

test.each([
  ['a sound program', '', shop, /^$/],
  ['a crash', '', `${shop}throw new Error('Oh');`, /mdx:\d+: .*runs to its end[^]*at main\.ts:4/],
  ['no container', '', 'console.log(1);', /would be empty.*Register a service/],
  ['no instance', 'view="timeline"', shop, /would be empty.*Resolve a service/],
  ['no object', 'view="objects"', 'console.log(1);', /would be empty.*Make an instance/],
  ['an object', 'view="objects"', 'class A {}\nnew A();', /^$/],
  ['one file', 'view="imports"', shop, /would be empty.*Import one/],
  ['a provider too many', 'provider="2"', shop, /builds 1 provider\./],
  ['a type error', '', `${shop}export const a: 1 = 2;`, /shop: Fix this type error/],
])('verify on the picture of %s', async (_, attribute, program, message) => {
  const course = courseWith(`<Picture of="shop" caption="A" ${attribute} />`, program);
  const problems = await verifyLesson(selectLessons('baskets/shop', course.root)[0], toolchain);
  expect(problems.map(formatCourseProblem).join('\n')).toMatch(message);
});
