// A team's way from `init` to an update, with the installed tarball. Each test builds on the last.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { digestOf } from '../scripts/support/digest.mjs';
import { spawnServer } from '../site/cli/testing/server-process.ts';
import { openClass } from '../site/server/testing/classroom.ts';
import { InstructorClient } from '../site/shared/class-protocol/client.ts';
import { expectSearchToFind } from './hosts/fixtures.ts';
import { solutionEdits } from './support/exercise.ts';
import { expect } from './support/fixtures.ts';
import { test } from './support/installed-package.ts';
import { downloadFrom, openExercise } from './support/saved-work.ts';

test.describe.configure({ mode: 'serial', timeout: 600_000 });

const lesson = 'lessons/01-your-team/01-our-first-lesson';
const lessonPage = `${lesson}/index.mdx`;
const ownExercise = 'our-first-lesson/fix-the-wiring';
const bundledExercise = 'lifetimes/pick-lifetimes';

let team;

test.beforeAll(({ installed }) => {
  const { project: cwd, command, environment } = installed;
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  const write = (path, text) => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  };
  team = {
    read,
    write,
    edit: (path, from, to) => write(path, read(path).replace(from, to)),
    /** Runs `di-lab` on that major version of Node. */
    run: (major, ...args) =>
      promisify(execFile)(command, args, { cwd, env: environment(major) }).then(
        (output) => ({ code: 0, ...output }),
        (failure) => failure,
      ),
    serve: (major, ...args) => spawnServer(args, environment(major), [command], cwd),
  };
});

const succeeds = async (running) => {
  const { code, stdout, stderr } = await running;
  expect(code, stdout + stderr).toBe(0);
  return stdout;
};

test('init writes a course that verifies, and npm install brings the build tools', async ({
  installed,
}) => {
  await succeeds(team.run(20, 'init', '--title', 'Acme <DI>'));
  expect(await succeeds(team.run(20, 'verify'))).toContain('our-first-lesson');
  expect((await team.run(20, 'serve')).stderr).toContain('Run "npx di-lab build" first');

  await installed.npm(20, 'install', '--omit=dev');
  expect(existsSync(join(installed.project, '.di-lab-builder'))).toBe(false);

  await installed.npm(20, 'install');
  const cwd = join(installed.project, '.di-lab-builder/node_modules');
  const tools = '{astro,monaco-editor,vitest,playwright*,puppeteer*,@sparticuz,oxlint,prettier}';
  expect(globSync(tools, { cwd }).sort()).toEqual(['astro', 'monaco-editor']);
  expect(team.read('.di-lab-builder/package-lock.json')).not.toContain('"resolved"');
});

test("the built site has the team's lesson in every feature", async ({ page, workbench }) => {
  team.edit('di-lab.yaml', '# base:', 'base:');
  const term = 'terms:\n  - term: Ledger\n    definition: A marmotlike book.\n';
  team.edit(lessonPage, 'minutes:', `${term}minutes:`);
  team.edit(
    lessonPage,
    '## Recap',
    '![Our plan](./our%20plan.svg)\n\n<Example name="awilix" />\n\n$&',
  );
  team.write(
    `${lesson}/our plan.svg`,
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>',
  );
  team.write(
    `${lesson}/awilix/starter/main.ts`,
    "import { createContainer } from 'awilix';\nconsole.log(createContainer().registrations);\n",
  );
  const servers = [{ url: './' }, { url: 'https://classes.example/', codePrefix: 'B' }];
  team.write('class-servers.json', JSON.stringify({ version: 1, servers }));
  // The package's cache has the bundled lessons and the editor, and must still name their licences.
  expect(await succeeds(team.run(20, 'build'))).toMatch(/Ran the code of 1 of \d\d+ lessons/);
  const notices = 'dist/third-party-notices.txt';
  expect(team.read(notices)).toBe(team.read(`node_modules/di-lab/${notices}`));
  expect(team.read('dist/_headers')).toContain('https://classes.example');
  expect(team.read('dist/offline.json')).toContain(`workbenches/${ownExercise}.json`);

  const server = await team.serve(20);
  try {
    expect(server.url).toMatch(/\/training\/di\/$/);
    await page.goto(`${server.url}lessons/our-first-lesson/?editor=plain`);
    await expect(page).toHaveTitle(/Acme <DI>/);
    await expectImageToLoad(page);
    expect(await workbench('our-first-lesson/awilix').run()).toBe('passed');
    await expectSearchToFind(page, 'marmotlike');

    await page.goto(`${server.url}reference/glossary/`);
    await expect(page.getByRole('heading', { name: 'Ledger' })).toBeVisible();
    await page.goto(`${server.url}present/our-first-lesson/?editor=plain#fix-the-wiring`);
    expect(await workbench(ownExercise).check()).toBe('failed');
  } finally {
    await server.stop();
  }
});

test('a build that fails names the place, and leaves the last site', async ({ installed }) => {
  const site = () => digestOf(installed.project, ['dist']);
  const [before, original] = [site(), team.read(lessonPage)];
  const failure = async (text) => {
    team.write(lessonPage, text);
    const { code, stderr } = await team.run(24, 'build');
    team.write(lessonPage, original);
    expect([code, site()]).toEqual([1, before]);
    expect(stderr).not.toMatch(/^\s+at /m);
    return stderr;
  };
  expect(await failure(original.replace('minutes: 5\n', ''))).toMatch(
    /01-our-first-lesson.index\.mdx.*Add the field "minutes"/,
  );
  expect(await failure(`${original}\n[More](/reference/glossary/#gone)\n`)).toMatch(
    /no heading or workbench "gone"\. Correct it on \/lessons\/our-first-lesson\//,
  );
});

test('dev follows each kind of edit, and ends with its children', async ({ installed, page }) => {
  const options = { cwd: installed.project, env: installed.environment(24) };
  const dev = spawn(installed.command, ['dev', '--port=0'], options);
  let output = '';
  for (const stream of [dev.stdout, dev.stderr]) stream.on('data', (text) => (output += text));
  // The pipes close only once every process that inherited them has ended.
  const closed = once(dev, 'close');
  try {
    const address = /http:\/\/127\.0\.0\.1:\d+\/training\/di/;
    await expect.poll(() => output).toMatch(address);
    const [url] = address.exec(output);
    await page.goto(`${url}/lessons/our-first-lesson/?editor=plain`, { timeout: 180_000 });
    await expectImageToLoad(page);

    team.edit(lessonPage, 'Say what to remember.', 'Remember the wombat.');
    await expect(page.getByText('Remember the wombat.')).toBeVisible();

    await page.goto(`${url}/tracks/onboarding/`);
    await succeeds(team.run(24, 'new', 'billing'));
    team.edit('lessons/tracks/onboarding.yaml', /$/, '  - billing\n');
    await expect(page.getByRole('main').getByRole('link', { name: 'Billing' })).toBeVisible();

    // This restarts the server, which a page that is still loading would not notice.
    await page.close();
    team.edit('di-lab.yaml', 'Acme', 'Apex');
    await expect.poll(() => output).toContain('server restarted');
    expect(await (await fetch(`${url}/`)).text()).toMatch(/<title>[^<]*Apex/);
  } finally {
    dev.kill('SIGINT');
    await closed;
  }
});

test('after npm update and a rebuild, learners and classes keep their work', async ({
  installed,
  page,
}) => {
  const published = (id) => JSON.parse(team.read(`dist/workbenches/${id}.json`));
  let server = await team.serve(20);
  const { url } = server;
  try {
    const room = await openClass(server, 'onboarding');
    await room.join('Ada');
    const solved = await openExercise(page, ownExercise, url);
    await solved.write(solutionEdits(published(ownExercise)));
    expect(await solved.check()).toBe('passed');
    await (await openExercise(page, bundledExercise, url)).write({ 'wiring.ts': '// Halfway' });
    await page.goto('about:blank');
    await server.stop();

    await installed.release({
      'package.json': (text) => text.replace(/"version":"[^"]+"/, '"version":"99.0.0"'),
      'lessons/04-lifetimes/01-lifetimes/index.mdx': (text) => `${text}\nNew in this release.\n`,
    });
    await installed.npm(24, 'update');
    expect(await succeeds(team.run(24, '--version'))).toBe('99.0.0\n');
    await succeeds(team.run(24, 'build'));

    server = await team.serve(24, `--port=${new URL(url).port}`);
    const draft = await openExercise(page, bundledExercise, url);
    await expect(page.getByText('New in this release.')).toBeVisible();
    await expect(draft.editor).toHaveValue('// Halfway');
    const { learners } = await new InstructorClient(url, room.instructorKey).dashboard();
    expect(learners).toMatchObject([{ name: 'Ada' }]);
    await succeeds(team.run(24, 'backup', 'classes.db'));

    await page.goto(`${url}course/`);
    const file = await downloadFrom(page.getByRole('button', { name: 'Export progress' }));
    team.write('exports/ada.json', file.buffer);
    const report = team.run(24, 'report', 'exports', '--track=onboarding', '--recheck');
    expect(await succeeds(report)).toContain('Confirmed: 1.');
    expect((await report).stderr).not.toContain('has changed');
  } finally {
    await server.stop();
  }
});

async function expectImageToLoad(page) {
  const image = page.getByRole('img', { name: 'Our plan' });
  await image.scrollIntoViewIfNeeded();
  await expect(image).toHaveJSProperty('naturalWidth', 40);
}
