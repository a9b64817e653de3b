import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawnServer } from '../site/cli/testing/server-process.ts';
import { lanHost } from './support/browser.ts';
import { expect, test as base } from './support/fixtures.ts';
import { axeViolations } from './support/page-audit.ts';
import {
  downloadFrom,
  exerciseId,
  openExercise,
  readBuilt,
  solutionOf,
} from './support/saved-work.ts';
import { distDirectory } from './support/site.ts';

const test = base.extend({
  /** `di-lab serve` as a real process, which can be killed and started again on the same port. */
  // oxlint-disable-next-line no-empty-pattern
  server: async ({}, use) => {
    const data = await mkdtemp(join(tmpdir(), 'di-lab-class-'));
    const start = (...more) =>
      spawnServer([`--site=${distDirectory}`, `--data=${data}`, ...more], {
        DI_LAB_WEBCONTAINERS: 'off',
      });
    let running = await start();
    const url = Object.assign(new URL(running.url), { hostname: lanHost });
    await use({
      url: url.href,
      operatorKey: running.operatorKey,
      kill: () => running.stop('SIGKILL'),
      restart: async () => (running = await start(`--port=${url.port}`)),
    });
    await running.stop();
    await rm(data, { recursive: true, force: true });
  },
});

const names = {
  ann: '<img src=x onerror=alert(1)>',
  bea: '=SUM(A1),"Zoë" 李雷',
  cal: 'مريم (2) &amp;',
};
const markup = '// </textarea><script>document.title = "ran"</script>';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const barOf = (page) => page.getByRole('complementary', { name: 'Your class' });

async function confirm(page, label) {
  await button(page, label).click();
  await button(page.getByRole('dialog').last(), label).click();
}

async function joinAs(page, name) {
  await expect(page.getByText('your latest code, as you type it')).toBeVisible();
  await page.getByLabel('Display name').fill(name);
  await button(page, 'Join and share').click();
  await expect(page.getByRole('heading', { name: `as ${name}` })).toBeVisible();
}

test('an instructor leads three learners over plain HTTP, through a crash', async ({
  page,
  newContext,
  server,
}) => {
  test.slow();
  const { title, starter } = await readBuilt(`workbenches/${exerciseId}.json`);
  const { tracks, lessons } = await readBuilt('course.json');
  const track = tracks.find((it) => it.lessons.includes('lifetimes'));
  const other = lessons.find(({ slug }) => slug !== 'lifetimes' && track.lessons.includes(slug));
  const newLearner = async () => (await newContext({ baseURL: server.url })).newPage();
  const [ann, bea, cal] = [await newLearner(), await newLearner(), await newLearner()];
  const row = (name) => page.getByRole('row').filter({ hasText: name });
  const square = (name, state) => button(row(name), `${title}: ${state}`);
  const queue = page.getByRole('region', { name: 'Help queue' });
  const hold = page.getByRole('checkbox', { name: /Hold solutions.*courtesy/ });
  const lessonOnView = page.getByRole('combobox', { name: 'Lesson', exact: true });
  const benches = {};

  await test.step('the operator key creates a class', async () => {
    await page.goto(`${server.url}class/`);
    expect(await page.evaluate(() => isSecureContext)).toBe(false);
    await page.getByLabel('Class title').fill('Monday <b>');
    await page.getByRole('combobox', { name: 'Track' }).selectOption(track.slug);
    await page.getByLabel('Operator key').fill('not-the-key');
    await button(page, 'Create the class').click();
    await expect(page.getByRole('alert')).toContainText('operator key');
    expect(await axeViolations(page)).toEqual([]);
    await page.getByLabel('Operator key').fill(server.operatorKey);
    await button(page, 'Create the class').click();
    await expect(page.getByRole('heading', { name: 'Monday <b>' })).toBeVisible();
  });

  await test.step('learners join by link and by code', async () => {
    const link = await page.getByLabel('Join link', { exact: true }).inputValue();
    expect(link).toContain(`${server.url}class/#code=`);
    await button(page, 'Show to the room').click();
    await expect(page.getByRole('dialog').getByRole('img', { name: 'QR code' })).toBeVisible();
    const code = await page
      .getByRole('dialog')
      .getByText(/^\w{4}-\w{4}$/)
      .textContent();
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('Escape');

    await ann.goto(link);
    await expect(ann.getByLabel('Display name')).toBeVisible();
    expect(await axeViolations(ann)).toEqual([]);
    await joinAs(ann, names.ann);
    expect(await axeViolations(ann)).toEqual([]);
    await bea.goto(link);
    await joinAs(bea, names.bea);
    await cal.goto('class/');
    await cal.getByLabel('Join code').fill('hello');
    await button(cal, 'Find the class').click();
    await expect(cal.getByRole('alert')).toContainText('not a join code');
    await cal.getByLabel('Join code').fill(code.toLowerCase().replace('-', ' '));
    await button(cal, 'Find the class').click();
    await joinAs(cal, names.cal);

    await lessonOnView.selectOption('lifetimes');
    for (const name of Object.values(names))
      await expect(square(name, 'not started')).toBeVisible();
    await expect(page.locator('main img')).toHaveCount(0);
  });

  await test.step('a learner gets stuck and asks for help', async () => {
    benches.ann = await openExercise(ann);
    await benches.ann.write({ 'main.ts': `${markup}\n${starter['main.ts']}` });
    await expect(square(names.ann, 'working')).toBeVisible();
    for (let tries = 0; tries < 3; tries++) expect(await benches.ann.check()).toBe('failed');
    await expect(square(names.ann, 'stuck')).toBeVisible();
    await expect(page.getByRole('region', { name: 'Failing most' })).toContainText('1 of 3');

    await button(barOf(ann), 'Ask for help').click();
    await ann.getByLabel('Your question').fill('Why <two> carts?');
    expect(await axeViolations(ann)).toEqual([]);
    await ann.keyboard.press('Enter');
    await expect(queue).toContainText('Why <two> carts?');
    await expect(queue).toContainText(title);
    await expect(barOf(ann)).toContainText('In the help queue');
  });

  await test.step('the instructor reads the code and runs it again in isolation', async () => {
    await page.goto(page.url().replace('#', '?editor=plain&engine=webcontainer#'));
    await button(queue, names.ann).click();
    const dialog = page.getByRole('dialog', { name: names.ann });
    await expect(dialog).toContainText('3 tries in a row');
    await expect(dialog.getByRole('list', { name: 'Failing checks' })).not.toBeEmpty();
    await expect(dialog.getByRole('insertion')).toContainText(markup);
    await button(dialog, 'Whole files').click();
    const code = dialog.locator('[data-workbench] textarea');
    await expect(code).toHaveValue(`${markup}\n${starter['main.ts']}`);
    await expect(code).not.toBeEditable();
    await button(dialog, 'Check').click();
    await expect(dialog.locator('[data-workbench]')).toHaveAttribute('data-status', 'failed');
    await expect(dialog.locator('[data-workbench]')).toHaveAttribute('data-engine', 'worker');
    expect(await axeViolations(page)).toEqual([]);
    await button(dialog, 'Close').click();
    await button(queue, `Done helping ${names.ann}`).click();
    await expect(button(barOf(ann), 'Ask for help')).toBeVisible();
  });

  await test.step('solutions are held, and a lesson is offered', async () => {
    await hold.check();
    await expect(barOf(ann)).toContainText('Solutions held');
    await benches.ann.button('Solution').click();
    await expect(benches.ann.root).toContainText('holding solutions back');
    await hold.uncheck();
    await expect(barOf(ann)).not.toContainText('Solutions held');
    await expect(benches.ann.button('Solution')).toHaveAttribute('aria-expanded', 'false');
    await expect(square(names.ann, 'stuck')).toBeVisible();
    await benches.ann.button('Solution').click();
    await expect(square(names.ann, 'stuck, solution viewed')).toBeVisible();

    await lessonOnView.selectOption(other.slug);
    await button(page, 'Point everyone here').click();
    await expect(page.getByText('Pointing here')).toBeVisible();
    await lessonOnView.selectOption('lifetimes');
    const offer = barOf(ann).getByRole('link', { name: other.title });
    await expect(offer).toHaveAttribute(
      'href',
      new RegExp(`${other.slug}/\\?track=${track.slug}$`),
    );
    expect(ann.url()).toContain('/lessons/lifetimes/');
    await button(barOf(ann), 'Not now').click();
    await expect(ann.getByRole('main')).toBeFocused();
    await expect(offer).toBeHidden();
  });

  await test.step('learners carry on while the server is dead, and catch up', async () => {
    // Bea has run nothing yet. The class bar compiles an empty program, and then starts the engine.
    const rehearsed = bea.waitForEvent('frameattached');
    benches.bea = await openExercise(bea);
    await rehearsed;
    benches.cal = await openExercise(cal);
    const calsOtherTab = await cal.context().newPage();
    await calsOtherTab.goto('course/');
    await expect(barOf(calsOtherTab)).toContainText('In class');

    await server.kill();
    await expect(page.getByText('Reconnecting')).toBeVisible();
    await hold.click();
    await expect(page.getByRole('alert')).toContainText('cannot be reached');
    await expect(hold).not.toBeChecked();
    await benches.bea.write(await solutionOf(exerciseId));
    expect(await benches.bea.check()).toBe('passed');
    await expect(barOf(bea)).toContainText('Carry on');
    await button(barOf(bea), 'Ask for help').click();
    await button(barOf(bea), 'Send to the instructor').click();
    await expect(barOf(bea)).toContainText('not sent yet');
    await bea.goto('about:blank');
    await benches.cal.write({ 'main.ts': '// during the outage' });
    await cal.close();

    await server.restart();
    await bea.goto('course/');
    await expect(square(names.bea, 'passed')).toBeVisible();
    await expect(square(names.cal, 'working')).toBeVisible();
    await expect(square(names.ann, 'stuck, solution viewed')).toBeVisible();
    await expect(page.getByText('cannot be reached')).toHaveCount(0);
    await expect(queue).toContainText(names.bea);
    await button(barOf(bea), 'Cancel request').click();
    await expect(queue).toContainText('Nobody is waiting');

    await barOf(calsOtherTab).getByRole('link', { name: 'In class' }).click();
  });

  await test.step('the CSV holds names as text', async () => {
    await button(page, 'Manage class').click();
    const { name, buffer } = await downloadFrom(button(page, 'Export CSV'));
    await page.keyboard.press('Escape');
    const lines = buffer.toString().split('\r\n');
    expect(name).toBe('Monday-b.csv');
    expect(lines[0]).toMatch(/^\uFEFF"?Name/);
    expect(lines[1]).toContain('stuck, solution viewed');
    expect(lines[2]).toMatch(/^"[^=]=SUM\(A1\),""Zoë"" 李雷",.*passed/);
    expect(lines[3]).toContain(names.cal);
  });

  await test.step('one learner leaves, one is removed, and the class is deleted', async () => {
    const [calsTab] = cal.context().pages();
    await confirm(calsTab, 'Leave the class');
    await expect(calsTab.getByText('You have left the class.')).toBeVisible();
    await expect(row(names.cal)).toHaveCount(0);

    await square(names.ann, 'stuck, solution viewed').click();
    await confirm(page, 'Remove from the class');
    await expect(row(names.ann)).toHaveCount(0);
    await expect(barOf(ann)).toContainText('removed you from the class');
    await expect(benches.ann.editor).toHaveValue(`${markup}\n${starter['main.ts']}`);

    await button(page, 'Manage class').click();
    await confirm(page, 'Delete the class');
    await expect(page.getByRole('heading', { name: 'The class has been deleted' })).toBeVisible();
    await expect(barOf(bea)).toContainText('The class has been deleted');
    await button(barOf(bea), 'Dismiss').click();
    await expect(bea.getByRole('main')).toBeFocused();
    await expect(barOf(bea)).toBeHidden();
  });
});
