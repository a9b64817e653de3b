import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { digestOf } from '../../../scripts/support/digest.mjs';
import { releaseDigest } from '../../build/package/builder-sources.ts';
import { temporaryFolder } from '../../server/testing/test-server.ts';
import { buildSite } from './build-site.ts';
import { openBuilder } from './builder.ts';
import { defaultSite, projectDigest } from './built-site.ts';
import { initProject } from './init-project.ts';
import { packageSource } from './package-source.ts';
import { checkReplaceable, replaceSite } from './replace-site.ts';

afterEach(() => vi.unstubAllEnvs());

function scratch(files = {}) {
  const root = temporaryFolder();
  const at = (path) => join(root, path);
  const write = (more) => {
    for (const [path, text] of Object.entries(more)) {
      mkdirSync(dirname(at(path)), { recursive: true });
      writeFileSync(at(path), text);
    }
  };
  write(files);
  return { root, at, write, read: (path) => readFileSync(at(path), 'utf8') };
}

const dependingOn = (source) => JSON.stringify({ dependencies: { 'di-lab': source } }, null, 2);

describe('init', () => {
  function init({ at }, installer = 'team') {
    const lines = [];
    const packageRoot = at(`${installer}/node_modules/di-lab`);
    initProject({ packageRoot, directory: at('team'), title: 'A: "b" #c' }, (it) => lines.push(it));
    return lines.join('\n');
  }

  it('adds its scripts to the package.json that npm wrote, and changes nothing a second time', () => {
    const folder = scratch({ 'team/package.json': dependingOn('file:../our di-lab.tgz') });
    init(folder);
    expect(JSON.parse(folder.read('team/package.json'))).toMatchObject({
      scripts: { postinstall: 'di-lab setup' },
      dependencies: { 'di-lab': 'file:../our di-lab.tgz' },
    });
    const before = digestOf(folder.root, ['team']);
    expect(init(folder)).not.toMatch(/Created|Add/);
    expect(digestOf(folder.root, ['team'])).toBe(before);
  });

  it("keeps a team's files to the byte, and says what is left to do", () => {
    const files = {
      'team/package.json': '{ "name": "ours" }',
      'team/di-lab.yml': 'title: Ours',
      'team/.gitignore': 'secret',
      'team/lessons/01-ours/notes.txt': 'notes',
    };
    const folder = scratch({ ...files, 'npx/package.json': dependingOn('file:../a.tgz') });
    const before = digestOf(folder.root, ['team']);
    expect(init(folder, 'npx')).toMatch(/npm install "file:\.\.\/a\.tgz".*"postinstall"/s);
    expect(digestOf(folder.root, ['team'])).toBe(before);
  });

  it('names the lines that a kept .gitignore lacks', () => {
    const output = init(scratch({ 'team/.gitignore': 'node_modules\r\n/dist/\r\n' }));
    expect(output).toContain('.gitignore:\n  .di-lab/\n  .di-lab-builder/\n  *-scorm.zip\n');
  });

  it('explains a folder that it cannot write to', () => {
    expect(() => init(scratch({ team: 'a file' }))).toThrow(/Cannot start a course in .*team/);
  });

  it.each([
    ['file:../../tarballs/a.tgz', 'file:../tarballs/a.tgz'],
    ['git+https://git.example/di-lab.git#v1', 'git+https://git.example/di-lab.git#v1'],
  ])('depends on the package that npx took from %s', (installed, expected) => {
    const folder = scratch({ 'cache/npx/package.json': dependingOn(installed) });
    init(folder, 'cache/npx');
    const { dependencies } = JSON.parse(folder.read('team/package.json'));
    expect(dependencies).toEqual({ 'di-lab': expected });
  });

  it('names a clone by its folder, and guesses no source for a global install', () => {
    const { at } = scratch();
    expect(packageSource(at('clone'), at('team'))).toBe('file:../clone');
    expect(packageSource(at('lib/node_modules/di-lab'), at('team'))).toBeUndefined();
  });
});

describe('the builder', () => {
  const release = (name) => ({
    'package/lib/builder/release.txt': name,
    [`package/lessons/${name}.mdx`]: '',
    'package/docs/index.md': '',
    'package/lib/builder/scripts/build.mjs':
      "process.exit(process.env.DI_LAB_PROJECT.endsWith('team') ? Number(process.env.CODE) : 1)",
  });

  it("follows the release and the team's npm settings, and keeps its tools", async () => {
    vi.spyOn(console, 'log').mockImplementation(() => {});
    const { at, write, read } = scratch({ ...release('one'), 'team/.npmrc': 'a=1' });
    const open = () => openBuilder(at('package'), at('team'));
    await open();
    const builder = 'team/.di-lab-builder';
    write({ [`${builder}/node_modules/.cache/a`]: '', [`${builder}/stale`]: '' });
    write({ 'team/.npmrc': 'a=2' });
    expect(await (await open()).run('build', [], { CODE: '7' })).toBe(7);
    expect(read(`${builder}/.npmrc`)).toBe('a=2');
    expect(existsSync(at(`${builder}/stale`))).toBe(true);

    write(release('two'));
    await open();
    const paths = ['stale', 'lessons/two.mdx', 'node_modules/.cache/a'];
    expect(paths.map((path) => existsSync(at(`${builder}/${path}`)))).toEqual([false, true, true]);
  });

  it('counts a change to its scripts as a new release', () => {
    const { root, write } = scratch({ 'scripts/build.mjs': 'one' });
    const before = releaseDigest(root);
    write({ 'scripts/build.mjs': 'two' });
    expect(releaseDigest(root)).not.toBe(before);
  });

  it('needs a project, unless it is a clone', async () => {
    const { root, at } = scratch({ 'clone/astro.config.mjs': '' });
    await expect(openBuilder(root)).rejects.toThrow('di-lab init');
    expect((await openBuilder(at('clone'))).directory).toBe(at('clone'));
  });
});

describe('the folder of the site', () => {
  const site = (folder) => ({ [`${folder}/course.json`]: folder, [`${folder}/offline.json`]: '' });

  it('is replaced, except for hidden files and the files for a host', async () => {
    const old = {
      ...site('out'),
      'out/lessons/gone/index.html': '',
      'out/.git/HEAD': '',
      'out/CNAME': '',
    };
    const { at, read } = scratch({ ...old, ...site('new'), 'new/lessons/kept/index.html': '' });
    checkReplaceable(at('out'));
    await replaceSite(at('new'), at('out'));
    expect(readdirSync(at('out')).sort()).toEqual([
      '.git',
      'CNAME',
      'course.json',
      'lessons',
      'offline.json',
    ]);
    expect([read('out/course.json'), ...readdirSync(at('out/lessons'))]).toEqual(['new', 'kept']);
  });

  it("is never one with somebody else's files", () => {
    const { at } = scratch({ 'docs/index.html': '', 'pages/.git/HEAD': '' });
    expect(() => checkReplaceable(at('docs'))).toThrow('building would delete them');
    expect(() => checkReplaceable(at('docs/index.html'))).toThrow('is a file');
    for (const path of ['pages', 'new']) expect(() => checkReplaceable(at(path))).not.toThrow();
  });

  it.each(['out', 'out/course'])('never holds the course, which is in %s', async (project) => {
    const { root, at } = scratch({ ...site('out'), [`${project}/di-lab.yaml`]: 'title: Ours' });
    const build = buildSite({ packageRoot: root, project: at(project), out: at('out') });
    await expect(build).rejects.toThrow('holds the course itself');
  });

  it('is never among the lessons', async () => {
    const { root, at } = scratch();
    const build = buildSite({ packageRoot: root, project: root, out: at('lessons/site') });
    await expect(build).rejects.toThrow('would be read as lessons');
  });

  it.each([
    ['team/.di-lab/classes.db', 'data', 0],
    ['team/lessons/a/index.mdx', 'edited', 1],
    ['team/logo.svg', '<svg viewBox="0 0 2 2"></svg>', 1],
    ['team/di-lab.yaml', 'title: [half', 1],
    ['package/lib/builder/release.txt', 'next', 1],
  ])('is served after a change to %s (%s), with %i warnings', (path, text, warnings) => {
    const { at, write } = scratch({
      'team/di-lab.yaml': 'title: Ours\nlogo: logo.svg',
      'team/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"></svg>',
      'team/dist/index.html': '',
    });
    write({ 'team/dist/.sources': projectDigest(at('package'), at('team')), [path]: text });
    vi.stubEnv('DI_LAB_PROJECT', at('team'));
    const warn = vi.fn();
    expect(defaultSite(at('package'), warn)).toBe(at('team/dist'));
    expect(warn).toHaveBeenCalledTimes(warnings);
  });
});
