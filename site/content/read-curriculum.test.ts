import { join } from 'node:path';
import { expect, test } from 'vitest';
import { siteHref } from '../build/markdown/links.ts';
import { describeLeftOut, relinkBundled } from './left-out.ts';
import { siteLinksOf, targetOf } from './links.ts';
import { mergeProject, readBundled } from './merge-project.ts';
import { readCurriculum } from './read-curriculum.ts';
import { packageRoot, page, smallProject, track } from './testing/scratch-project.ts';

const outline = ({ course, tracks }) => [
  ...course.modules.map((it) => `${it.title}: ${it.lessons.map(({ slug }) => slug).join(' ')}`),
  ...tracks.map(({ slug, lessons }) => `track ${slug}: ${lessons.join(' ')}`),
];

test('a team’s modules, lessons and tracks join the bundled ones', () => {
  const source = smallProject('exclude: { lessons: [seams], tracks: [web] }', {
    'lessons/00-hello/01-welcome/index.mdx': page(),
    'lessons/01-ours/01-billing/index.mdx': page(),
    'lessons/02-basics/00-first/index.mdx': page(),
    'lessons/02-basics/01-last/index.mdx': page(),
    'lessons/02-basics/02-seams/index.mdx': page(),
    'lessons/web/Module.YML': 'title: Our web',
    'lessons/tracks/web.yaml': track('scopes', 'billing'),
  });
  const curriculum = readCurriculum(source);
  expect(outline(curriculum)).toEqual([
    'Hello: welcome',
    'The basics: first seams roots last',
    'Our web: scopes',
    'Ours: billing',
    'track web: scopes billing',
    'track all: seams roots scopes',
  ]);
  expect(curriculum.course.lessons[2].directory).toContain('02-basics');
  expect(describeLeftOut(source, curriculum)).toEqual([]);

  const relink = relinkBundled(source, curriculum.project.config);
  const own = join(source.projectDirectory, 'lessons/a/b/index.mdx');
  expect(relink('/lessons/seams/#why', source.lessonsDirectory)).toBe('/lessons/seams/');
  expect(relink('/lessons/seams/#ours', own)).toBe('/lessons/seams/#ours');
});

test('leaving a lesson out shortens tracks, drops what is empty, and unlinks with a note', () => {
  const source = smallProject('exclude: { lessons: [scopes] }');
  const curriculum = readCurriculum(source);
  expect(outline(curriculum)).toEqual(['The basics: seams roots', 'track all: seams roots']);
  expect(describeLeftOut(source, curriculum)).toEqual([
    expect.stringContaining('The track "all" goes without 1 lesson: scopes.'),
    'The track "web" is left out, because all of its lessons are.',
    expect.stringMatching(/^di-lab.yaml leaves out the lesson "scopes".*1 page: .lessons.seams.$/),
    expect.stringMatching(/the track "web".*plain text on 1 page: .lessons.roots.$/),
  ]);

  const relink = relinkBundled(source, curriculum.project.config);
  const fromReference = (href) =>
    siteHref(href, 'docs/host.md', '/di/', (route) => relink(route, packageRoot));
  expect(fromReference('../lessons/02-web/01-scopes/')).toBeUndefined();
  expect(fromReference('/lessons/seams/#why')).toBe('/di/lessons/seams/#why');
});

test('the team’s lessons can stand alone', () => {
  const source = smallProject('', { 'lessons/ours/seams/index.mdx': page() });
  const lessonsDirectory = join(source.projectDirectory, 'lessons');
  expect(outline(readCurriculum({ ...source, lessonsDirectory }))).toEqual(['Ours: seams']);
});

const withoutScopes = 'exclude:\n  lessons: [scopes]';
const ours = (body) => ({ 'lessons/ours/billing/index.mdx': page(body) });

test.each([
  [
    'a clash of lessons',
    '',
    { 'lessons/ours/seams/index.mdx': page() },
    /ours.seams: The bundled lesson .*01-seams .*add "seams" to exclude\.lessons in di-lab\.yaml/,
  ],
  [
    'a clash of tracks',
    '',
    { 'lessons/tracks/web.yml': track('seams') },
    /web\.yml: The bundled track .*web\.yaml .*exclude\.tracks/,
  ],
  [
    'a link to a lesson that was left out',
    withoutScopes,
    ours('[a](/lessons/scopes/)\n[b](../scopes/#how)'),
    /mdx:6: .*left out by di-lab\.yaml, line 3.*\n.*mdx:7: The link to \.\.\/scopes/,
  ],
  [
    'a link to a track that was emptied',
    withoutScopes,
    ours('[a](/tracks/web/)'),
    /mdx:6: .*di-lab\.yaml leaves out every lesson of the track "web"/,
  ],
  [
    'a track with a lesson that was left out',
    withoutScopes,
    { 'lessons/tracks/a.yaml': track('scopes') },
    /a\.yaml:3: The lesson "scopes" is left out by di-lab\.yaml/,
  ],
  ['an unknown lesson', 'exclude:\n  lessons: [scope]', {}, /yaml:3: .*Did you mean "scopes"/],
  ['an unknown track', 'exclude: { tracks: [other] }', {}, /Use one of: all, web/],
  ['the team’s own lesson', 'exclude: { lessons: [billing] }', ours(), /It is your own/],
  ['a module', 'exclude: { lessons: [basics] }', {}, /It is a module\. .*: seams, roots\./],
  ['no lesson at all', 'exclude: { lessons: [seams, roots, scopes] }', {}, /No lesson is left/],
])('%s is explained', (_, config, files, message) => {
  expect(() => readCurriculum(smallProject(config, files))).toThrow(message);
});

test('the bundled course stays whole without any one lesson, and with only one', () => {
  const source = { ...smallProject(''), lessonsDirectory: join(packageRoot, 'lessons') };
  const bundled = readBundled(source.lessonsDirectory);
  const lessons = bundled.modules.flatMap((module) => module.lessons);
  const links = siteLinksOf(lessons, bundled.tracks).filter(({ path }) => targetOf(path));
  const slugs = lessons.map(({ slug }) => slug);
  expect(links.length).toBeGreaterThan(100);

  for (const gone of slugs.flatMap((slug) => [[slug], slugs.filter((it) => it !== slug)])) {
    const exclude = { lessons: gone.map((slug) => ({ slug })), tracks: [] };
    const config = { file: 'di-lab.yaml', exclude };
    const { course, tracks } = mergeProject(bundled, join(source.projectDirectory, 'none'), config);
    const left = slugs.filter((slug) => !gone.includes(slug));
    expect(course.lessons.map(({ slug }) => slug)).toEqual(left);
    expect([...course.modules, ...tracks].filter((it) => it.lessons.length === 0)).toEqual([]);
    expect(left).toEqual(expect.arrayContaining(tracks.flatMap((it) => it.lessons)));

    const relink = relinkBundled(source, config);
    const kept = links.filter(({ path, file }) => relink(path, file));
    expect(kept.length).toBe(links.filter(({ path }) => left.includes(targetOf(path).slug)).length);
  }
}, 60_000);
