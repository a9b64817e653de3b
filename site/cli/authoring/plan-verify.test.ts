import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatCourseProblem } from '../../content/course-error.ts';
import {
  packageRoot,
  page,
  scratchProject,
  smallProject,
  track,
} from '../../content/testing/scratch-project.ts';
import { planVerify } from './plan-verify.ts';
import { verifyLessons } from './verify-lessons.ts';

function planIn(files, config = '') {
  const { projectDirectory: project, lessonsDirectory } = smallProject(config, files);
  const place = { packageRoot, environment: { DI_LAB_LESSONS: lessonsDirectory }, project };
  return { project, place, plan: (target) => planVerify(target, place) };
}
const slugs = ({ lessons }) => lessons.map(({ slug }) => slug);
const problems = ({ checked }) => checked.flatMap((it) => it.problems).map(formatCourseProblem);

test('in a project, the team’s lessons are the default, and any other can be named', () => {
  const { project, place, plan } = planIn({
    'lessons/ours/billing/index.mdx': page(),
    'lessons/tracks/week.yaml': track('seams', 'billing'),
  });
  expect(plan().checked.map(({ name }) => name)).toEqual(['di-lab.yaml', 'track week', 'links']);
  expect(slugs(plan())).toEqual(['billing']);
  expect(slugs(plan('seams'))).toEqual(['seams']);
  expect(slugs(plan(join(project, 'lessons/tracks/week.yaml')))).toEqual([]);
  for (const folder of [project, join(project, 'lessons')]) {
    expect(planVerify(folder, { ...place, project: undefined })).toEqual(plan());
  }
});

test('for one lesson, its own faults and the configuration’s count, and no others', () => {
  const billing = { 'lessons/ours/billing/index.mdx': page() };
  const { plan } = planIn({ ...billing, 'lessons/ours/seams/index.mdx': page() });
  expect(plan('billing').notes).toEqual([expect.stringContaining('Links were not checked')]);
  expect(() => plan('seams')).toThrow('is also served at');
  expect(() => planIn(billing, 'acent: x').plan('billing')).toThrow('Did you mean "accent"');
});

test.each([
  ['/lessons/seam/', 'Did you mean "seams"?'],
  ['../seams/#wy', 'no heading or workbench "wy". Did you mean "why"?'],
  ['/lessons/seams', 'Add a slash'],
  ['../seams/index.mdx', "Give the page's address"],
  ['/tracks/web/notes/', 'no such page'],
  ['/reference/nothing/', 'no such page'],
  ['/reference/errors/#nothing', 'no heading'],
])('the link to %s is broken', (href, cause) => {
  const { plan } = planIn({ 'lessons/ours/billing/index.mdx': page(`[a](${href})`) });
  expect(problems(plan())).toEqual([expect.stringContaining(`index.mdx:6: The link to ${href}`)]);
  expect(problems(plan('billing'))[0]).toContain(cause);
});

test('sound links pass', () => {
  const links = [
    '/',
    '/course/',
    '/tracks/',
    '/tracks/web/',
    '/present/seams/',
    '/playground/#code=1',
    '/reference/glossary/',
    '/reference/errors/#di_captive_dependency',
    '#größe-x',
    '/reference/source/token/',
    '../scopes/?track=web#how',
    'https://example.com/a',
    'mailto:a',
  ];
  const body = `##\u00a0Größe \`X\`\n\n${links.map((href) => `[a](${href})`).join('\n')}`;
  expect(problems(planIn({ 'lessons/ours/billing/index.mdx': page(body) }).plan())).toEqual([]);
});

test('without a project, a track that lists no such lesson fails too', async () => {
  const ownLessons = scratchProject({
    'ours/billing/index.mdx': page(),
    'tracks/week.yaml': track('billing', 'lifetimes', 'lifetime'),
  });
  for (const target of [undefined, ownLessons, join(ownLessons, 'tracks')]) {
    const plan = planVerify(target, { packageRoot, environment: {}, ownLessons });
    expect(problems(plan)).toEqual([expect.stringContaining('There is no lesson "lifetime"')]);
    expect(await verifyLessons(plan, undefined, () => {})).toBe(false);
  }
});
