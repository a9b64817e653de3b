import { execFile } from 'node:child_process';
import { existsSync, globSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import manifest from '../package.json' with { type: 'json' };
import { exported, verdict } from '../site/shared/report/testing/progress-files.ts';
import { spawnServer } from '../site/cli/testing/server-process.ts';
import { publishedLesson, solutionEdits } from './support/exercise.ts';
import { expect } from './support/fixtures.ts';
import { test } from './support/installed-package.ts';

const consumer = `
import { expect, type Trace } from 'di-lab/checks';
import { ServiceCollection, token, useClass, useValue } from 'di-lab/container';
import { WebApplication } from 'di-lab/host';

const Name = token<string>('Name');
class Greeter {
  constructor(readonly name: string) {}
  [Symbol.dispose]() { console.log('disposed'); }
}
export function wrong(trace: Trace) {
  // @ts-expect-error A Greeter is not a string.
  new ServiceCollection().addScoped(Greeter, useClass(Greeter, [Greeter]));
  // @ts-expect-error No such assertion.
  expect(trace).to.be.splendid;
}

const builder = WebApplication.createBuilder();
expect(builder.services).to.be.instanceOf(ServiceCollection);
builder.services.addSingleton(Name, useValue('Ada')).addSingleton(Greeter, useClass(Greeter, [Name]));
await using app = builder.build();
console.log(app.services.getRequiredService(Greeter).name);
`;

const run = async (program, args, options) =>
  (await promisify(execFile)(program, args, options)).stdout;

test('the tarball has no tests, and brings no build tools', ({ installed }) => {
  const { files, project } = installed;
  const folders = files.filter((path) => path.includes('/')).map((path) => path.split('/')[0]);
  expect([...new Set(folders)].sort()).toEqual(['dist', 'docs', 'lessons', 'lib']);
  expect(files.filter((path) => /^lib\/.*(\.test\.|\/testing\/)/.test(path))).toEqual([]);
  const tools = globSync('node_modules/{astro,monaco-editor,esbuild,node,@nestjs}', {
    cwd: project,
  });
  expect(tools).toEqual([]);
});

test('the site and the library have notices for what they hold', async ({ installed, page }) => {
  const folder = join(installed.project, 'node_modules/di-lab');
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const named = (notices) => [...notices.matchAll(/^={80}\n(\S+) \d/gm)].map((match) => match[1]);

  // The bundler heads each module with a comment that says where it came from.
  const code = globSync(['lib/*.js', 'lib/{cli,shared}/*.js'], { cwd: folder })
    .map(read)
    .join('\n');
  const origins = [...code.matchAll(/^\/\/ \S*node_modules\/((?:@[^/]+\/)?[^/]+)/gm)];
  const inLibrary = [...new Set(origins.map((match) => match[1]))];
  expect(inLibrary).toContain('hono');
  inLibrary.push('@angular/core', 'iterare');
  expect(named(read('lib/third-party-notices.txt'))).toEqual(expect.arrayContaining(inLibrary));

  await page.goto('');
  await page.getByRole('link', { name: 'Third-party notices' }).click();
  await page.waitForURL(/\.txt$/);
  const inSite = named(await page.locator('body').innerText());
  // One package for each way in which code is bundled into the site.
  expect(inSite).toEqual(
    expect.arrayContaining([
      'preact',
      'monaco-editor',
      'typescript',
      '@types/chai',
      '@fontsource-variable/source-serif-4',
      '@astrojs/starlight',
      'pagefind',
      'workbox-core',
      '@nestjs/core',
    ]),
  );
  expect(inSite).not.toContain('yaml');
});

test('the modules import with their types, and share one container', async ({ installed }) => {
  const cwd = installed.project;
  writeFileSync(join(cwd, 'main.mts'), consumer);
  const tsc = ['node_modules/typescript/bin/tsc', 'main.mts', '--strict', '--target', 'es2022'];
  const compile = (...flags) => run(process.execPath, [...tsc, ...flags], { cwd }).catch(failed);
  const failed = (error) => error.stdout || error.message;
  expect(await compile('--module', 'esnext', '--moduleResolution', 'bundler')).toBe('');
  expect(await compile('--module', 'nodenext')).toBe('');
  for (const major of [20, 24]) {
    const env = installed.environment(major);
    expect(await run('node', ['main.mjs'], { cwd, env })).toBe('Ada\ndisposed\n');
  }
});

for (const major of [20, 24]) {
  test.describe(`on Node ${major}`, () => {
    let options;
    let diLab;

    test.beforeEach(({ installed }) => {
      const cwd = mkdtempSync(join(installed.project, 'work-'));
      options = { cwd, env: installed.environment(major) };
      diLab = (...args) => run(installed.command, args, options);
    });

    test('the command describes itself', async () => {
      expect(await run('node', ['--version'], options)).toContain(`v${major}.`);
      expect(await diLab('--version')).toBe(`${manifest.version}\n`);
      expect(await diLab('--help')).toMatch(
        /init.*dev.*build.*serve.*backup.*report.*verify.*run.*new/s,
      );
    });

    test('an exercise can be completed', async ({ installed, page, workbench }) => {
      const data = join(options.cwd, 'data');
      const server = await spawnServer(['--data', data], options.env, [installed.command]);
      try {
        const lesson = publishedLesson();
        const [exercise] = lesson.exercises;
        await page.goto(`${server.url}${lesson.url}?editor=plain`);
        const bench = workbench(exercise.id);
        expect(await bench.check()).toBe('failed');
        await bench.write(solutionEdits(exercise));
        expect(await bench.check()).toBe('passed');

        await diLab('backup', 'copy.db', '--data', data);
        expect(existsSync(join(options.cwd, 'copy.db'))).toBe(true);
      } finally {
        await server.stop();
      }
    });

    test('a report checks a pass again', async () => {
      const [exercise] = publishedLesson().exercises;
      const pass = verdict(exercise, { ...exercise.starter, ...solutionEdits(exercise) });
      writeFileSync(join(options.cwd, 'ada.json'), exported('Ada', [pass]));
      expect(await diLab('report', 'ada.json', '--recheck')).toContain('Confirmed: 1.');
    });

    test('a program runs on a library that is not installed', async () => {
      const template = join(import.meta.dirname, '../site/features/playground/templates/nestjs');
      expect(await diLab('run', template)).toContain('To ada@example.com: Welcome!');
    });

    test('a new lesson verifies, and its starter fails', async () => {
      await diLab('new', 'billing');
      expect(await diLab('verify')).toContain('billing');
      const starter = 'lessons/01-your-team/01-billing/fix-the-wiring/starter';
      await expect(diLab('run', starter, '--check')).rejects.toMatchObject({
        code: 1,
        stdout: expect.stringContaining('One scope keeps its basket'),
      });
    });
  });
}
