import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { gunzipSync, strFromU8, unzipSync } from 'fflate';
import { findBrokenLinks } from '../site/build/integrations/broken-links.ts';
import { startLms } from './hosts/lms.ts';
import { solutionEdits } from './support/exercise.ts';
import { test as base, expect } from './support/fixtures.ts';
import { smallCourse, solution } from './support/small-course.ts';
import { WorkbenchPage } from './support/workbench.ts';

const cli = join(import.meta.dirname, '../site/cli/main.ts');
const project = {
  ...smallCourse('lessons'),
  'di-lab.yaml': 'version: 1\ntitle: R&D <Lab>\n',
  'lessons/tracks/short.yaml': 'title: Short\nwelcome: Two lessons.\nlessons: [delta, lifetimes]\n',
};

const test = base.extend({
  /** The contents of the zip that the command writes for a team's track. */
  files: [
    // oxlint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const cwd = await mkdtemp(join(tmpdir(), 'di-lab-scorm-test-'));
      for (const [path, text] of Object.entries(project)) {
        await mkdir(dirname(join(cwd, path)), { recursive: true });
        await writeFile(join(cwd, path), text);
      }
      await promisify(execFile)(process.execPath, [cli, 'build', '--scorm', 'short'], { cwd });
      await use(unzipSync(await readFile(join(cwd, 'short-scorm.zip'))));
      await rm(cwd, { recursive: true });
    },
    { scope: 'worker', timeout: 600_000 },
  ],
  lms: async ({ files }, use) => {
    const lms = await startLms(files);
    await use(lms);
    await lms.close();
    expect(lms.missing, 'requests for files that the package lacks').toEqual([]);
  },
  baseURL: ({ lms }, use) => use(lms.origin),
});

// A touch screen gets the plain editor.
test.use({ viewport: { width: 1000, height: 600 }, hasTouch: true });

const frameIn = (outer) => outer.locator('iframe').first().contentFrame();
const heading = (course) => course.getByRole('heading', { level: 1 });
const goTo = (course, name) =>
  course.getByRole('link', { name }).filter({ visible: true }).first().click();

async function launch(page, query) {
  await page.goto(`/player?${query}`);
  const launcher = frameIn(query.includes('nested') ? frameIn(page) : page);
  return { launcher, course: frameIn(launcher) };
}

async function solve(course, id, edits) {
  const workbench = new WorkbenchPage(course, id);
  await workbench.write(edits);
  expect(await workbench.check()).toBe('passed');
}

test('the zip lists its files, holds only the track, and has no broken link', ({ files }) => {
  const read = (path) => strFromU8(files[path]);
  const paths = Object.keys(files).filter((path) => path !== 'imsmanifest.xml');
  const manifest = read('imsmanifest.xml');
  expect([...manifest.matchAll(/<file href="(.*)"/g)].map(([, it]) => it)).toEqual(paths.sort());
  expect(manifest).toContain('<title>R&#38;D &#60;Lab&#62;: Short</title>');
  expect(paths.filter((path) => !/^[\w./-]{1,120}$/.test(path))).toEqual([]);
  expect(paths.filter((path) => /^(?!reference).*\.html$/.test(path))).toEqual([
    'course/index.html',
    'index.html',
    'lessons/delta/index.html',
    'lessons/lifetimes/index.html',
    'playground/index.html',
  ]);
  expect(findBrokenLinks({ base: '/somewhere/', files: paths, read })).toEqual([]);
  const searched = paths
    .filter((path) => path.startsWith('pagefind/fragment/'))
    .map((path) => /"url":"\/(.*?)"/.exec(strFromU8(gunzipSync(files[path])))[1] + 'index.html');
  expect(searched).toContain('lessons/delta/index.html');
  expect(paths).toEqual(expect.arrayContaining(searched));
  // The base of the build may remain only as a part of the storage keys.
  expect(paths.filter((path) => /\/di-lab-scorm\/\w|stackblitz\.com/.test(read(path)))).toEqual([]);
});

test('progress is reported, follows a learner, and is hidden from the next', async ({
  page,
  lms,
  files,
  newContext,
}) => {
  let { course } = await launch(page, 'learner=ana');
  await course.getByLabel('Your name').fill('Ana');
  await goTo(course, 'Start: Delta');
  await solve(course, 'delta/greet', { 'greet.ts': solution });
  await goTo(course, /^Next/);
  await expect(heading(course)).toHaveText('Lifetimes');
  const exercises = Object.keys(files)
    .filter((path) => path.startsWith('workbenches/lifetimes/'))
    .map((path) => JSON.parse(strFromU8(files[path])))
    .filter(({ kind }) => kind === 'exercise');
  await course
    .locator(`[data-workbench="${exercises[0].id}"]`)
    .evaluate((it) => it.scrollIntoView());
  await expect
    .poll(() => lms.records.ana.core)
    .toMatchObject({
      lesson_status: 'incomplete',
      lesson_location: exercises[0].id,
      exit: 'suspend',
      score: { raw: String(Math.floor(100 / (exercises.length + 1))), min: '0', max: '100' },
    });
  await page.evaluate(() => (document.querySelector('iframe').src = 'about:blank'));
  const sessionCalls = () => page.evaluate(() => calls.filter((it) => /Init|Finish/.test(it)));
  await expect.poll(sessionCalls).toEqual(['LMSInitialize', 'LMSFinish']);

  await test.step('another learner in the same browser', async () => {
    ({ course } = await launch(page, 'learner=ben'));
    await expect(course.getByLabel('Your name')).toHaveValue('');
    await goTo(course, 'Start: Delta');
    await expect(heading(course)).toHaveText('Delta');
    await new WorkbenchPage(course, 'delta/greet').write({});
    expect(await new WorkbenchPage(course, 'delta/greet').check()).toBe('failed');
    expect(lms.records.ben.core.score.raw).toBe('0');
  });

  await test.step('a learner whom the LMS does not name', async () => {
    const refused = await launch(page, 'learner=cy&refusing');
    await expect(refused.launcher.getByRole('alert')).toContainText('could not connect');
    await refused.launcher.getByRole('button', { name: 'Continue without reporting' }).click();
    await expect(refused.course.getByLabel('Your name')).toHaveValue('');
  });

  await test.step('a page outside the frame', async () => {
    await page.goto(`${lms.folder}course/index.html`);
    await expect(page.getByText('open outside your learning platform')).toBeVisible();
    await expect(page.getByLabel('Your name')).toHaveValue('');
  });

  await test.step('the first learner in another browser', async () => {
    const other = await (await newContext({ hasTouch: true })).newPage();
    ({ course } = await launch(other, 'learner=ana&window=nested'));
    await expect(course.locator(`[data-workbench="${exercises[0].id}"]`)).toBeInViewport();
    for (const it of exercises) await solve(course, it.id, solutionEdits(it));
    await expect
      .poll(() => lms.records.ana.core)
      .toMatchObject({ lesson_status: 'completed', score: { raw: '100' } });
    await goTo(course, /^Previous/);
    await expect(heading(course)).toHaveText('Delta');
    const greet = new WorkbenchPage(course, 'delta/greet');
    await greet.write({});
    await expect(greet.root).toContainText('The code that passed is not in this browser');
    await other.close();
  });

  await test.step('the first browser again, after the package has moved', async () => {
    lms.folder = '/content/2/';
    ({ course } = await launch(page, 'learner=ana&mode=review'));
    await goTo(course, /^Course$/);
    await expect(course.getByText('You have finished the course.')).toBeVisible();
    await expect(course.getByLabel('Your name')).toHaveValue('Ana');
    // As "Make room" does.
    const [tab] = await Promise.all([
      page.waitForEvent('popup'),
      heading(course).evaluate(() => void open(location.href)),
    ]);
    await expect(tab.getByLabel('Your name')).toHaveValue('Ana');
    await tab.close();
    await goTo(course, 'Greet by name');
    await expect(course.getByText('✓ Passed', { exact: true })).toBeVisible();
    expect(await page.evaluate(() => calls)).toEqual(['LMSInitialize']);
  });
});

test('a failing LMS is shown, and gets the pass later, even with storage blocked', async ({
  page,
  context,
  lms,
}) => {
  await context.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      configurable: true,
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await page.goto('/player?learner=ana&window=popup');
  const [popup] = await Promise.all([page.waitForEvent('popup'), page.getByText('Launch').click()]);
  await goTo(frameIn(popup), 'Start: Delta');
  await expect(heading(frameIn(popup))).toHaveText('Delta');
  lms.isDown = true;
  await solve(frameIn(popup), 'delta/greet', { 'greet.ts': solution });
  await expect(popup.getByRole('alert')).toContainText('has not saved your latest progress');
  lms.isDown = false;
  await expect(popup.getByText('has not saved')).toBeHidden();
  expect(Number(lms.records.ana.core.score.raw)).toBeGreaterThan(0);
});

test.describe('with a mouse', () => {
  test.use({ hasTouch: false });

  test('with no LMS it says so, and every tool works', async ({ page, lms }) => {
    await page.goto(lms.launchPath());
    await expect(page.getByRole('status')).toContainText('No learning platform was found');
    const course = frameIn(page);
    await expect(heading(course)).toBeVisible();
    await expect(course.getByText(/^(Offline|Classes|Report|Tracks)$/)).toHaveCount(0);

    await course.getByRole('button', { name: 'Search' }).click();
    await course.getByRole('searchbox').fill('singleton');
    await course.locator('dialog a[href*="/lessons/lifetimes/"]').first().click();
    await expect(heading(course)).toHaveText('Lifetimes');
    await expect(course.getByRole('link', { name: 'Present' })).toHaveCount(0);

    async function download(control) {
      const [file] = await Promise.all([page.waitForEvent('download'), control.click()]);
      expect(await file.failure()).toBeNull();
      return file.suggestedFilename();
    }
    await course.locator('details').evaluateAll((all) => all.forEach((it) => (it.open = true)));
    expect(await download(course.locator('a[download]').first())).toMatch(/\.cs$/);
    await goTo(course, /^Previous/);
    await expect(heading(course)).toHaveText('Delta');
    const greet = new WorkbenchPage(course, 'delta/greet');
    await greet.write({});
    expect(await download(await greet.downloadButton())).toMatch(/\.zip$/);

    await goTo(course, 'Playground');
    await expect(heading(course)).toHaveText('Playground');
    const playground = new WorkbenchPage(course);
    await playground.write({});
    await course.getByRole('combobox', { name: /template/i }).selectOption({ label: 'Awilix' });
    await playground.root.getByRole('textbox', { name: 'Code of main.ts' }).focus();
    await expect(playground.root.locator('.monaco-editor[data-uri]')).toBeVisible();
    expect(await playground.run()).toBe('passed');
    await expect(playground.root.locator('[data-picture]')).toBeVisible();
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  });
});
