import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawnServer } from '../site/cli/testing/server-process.ts';
import { openClass } from '../site/server/testing/classroom.ts';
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
      loopbackUrl: running.url,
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

/** Every tab of a headless browser counts as visible. */
function setHidden(page, hidden) {
  return page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);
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

test('a class votes and talks, and a learner continues on a second device', async ({
  page,
  newContext,
  server,
}) => {
  test.slow();
  const exercise = await readBuilt(`workbenches/${exerciseId}.json`);
  const question = await readBuilt('workbenches/lifetimes/kept-transient.json');
  const { correct, choices } = question.prediction;
  const wrong = (correct + 1) % choices.length;
  const { tracks } = await readBuilt('course.json');
  const track = tracks.find((it) => it.lessons.includes('lifetimes'));
  const opened = await openClass({ ...server, url: server.loopbackUrl }, track.slug);
  const newBrowser = async (options) =>
    (await newContext({ baseURL: server.url, ...options })).newPage();
  const [ann, bea] = [
    await newBrowser(),
    await newBrowser({ viewport: { width: 375, height: 667 } }),
  ];
  const row = (name) => page.getByRole('row').filter({ hasText: name });
  const voteCard = page.getByRole('region', { name: 'Take a vote' });
  const steps = page.getByRole('group', { name: 'Steps of the vote' });
  const voteOf = (it) => barOf(it).getByRole('region', { name: question.title });
  const choice = (it, index) => voteOf(it).getByRole('radio').nth(index);
  let link, bench;

  await test.step('a closed class says so before it asks for a name', async () => {
    await page.goto(
      `${server.url}class/dashboard/#code=${opened.code}&key=${opened.instructorKey}`,
    );
    await page.getByRole('combobox', { name: 'Lesson', exact: true }).selectOption('lifetimes');
    await opened.change({ joiningOpen: false });
    await ann.goto(`class/#code=${opened.code}`);
    await expect(ann.getByRole('alert')).toContainText('closed to newcomers');
    await expect(ann.getByLabel('Display name')).toHaveCount(0);
    await opened.change({ joiningOpen: true });
    await button(ann, 'Find the class').click();
    await joinAs(ann, 'Ann');
    link = await ann.getByLabel('Private link', { exact: true }).inputValue();
    await expect(ann.getByRole('img', { name: 'QR code of your private link' })).toBeVisible();
    await bea.goto(`class/#code=${opened.code}`);
    await joinAs(bea, 'Bea');
  });

  await test.step('a vote reaches someone who is typing, a phone and many tabs', async () => {
    bench = await openExercise(ann);
    await bench.write(await solutionOf(exerciseId));
    expect(await bench.check()).toBe('passed');
    const tabs = [];
    for (let count = 0; count < 6; count++) {
      tabs.push(await bea.context().newPage());
      await tabs.at(-1).goto('tracks/');
    }
    await button(bench.root, 'Fill the window').click();
    await bench.editor.focus();
    await button(voteCard, `Open vote: ${question.title}`).click();

    await expect(voteOf(ann).getByRole('radio')).toHaveCount(choices.length);
    await expect(bench.editor).toBeFocused();
    await choice(ann, wrong).check();
    await button(bench.root, 'Back to the page').click();
    const inLesson = ann.locator(`[data-workbench="${question.id}"]`);
    await expect(inLesson).toContainText('Your class is voting');
    await expect(inLesson.getByRole('radio')).toHaveCount(0);

    await expect(voteOf(bea)).toContainText(question.starter['main.ts'].split('\n')[0]);
    await choice(bea, correct).check();
    await choice(bea, wrong).check();
    for (const tab of tabs) {
      await expect(choice(tab, wrong)).toBeChecked();
      await tab.close();
    }
    await expect(voteOf(bea)).toContainText('is sent');
    expect(await axeViolations(bea)).toEqual([]);
    await button(voteOf(bea), 'Put away').click();
    await bea.goto('playground/?editor=plain');
    await button(voteOf(bea), 'Show the vote').click();
    await expect(choice(bea, wrong)).toBeChecked();
  });

  await test.step('a second round asks afresh, and outlasts a crash', async () => {
    await button(steps, 'Show bars').click();
    await expect(voteOf(bea)).toContainText('Voting is closed');
    await expect(voteOf(bea)).not.toContainText('The answer is');
    await button(steps, 'Ask again').click();
    await expect(voteOf(bea)).toContainText('Choose again');
    await expect(choice(bea, wrong)).not.toBeChecked();
    await choice(ann, wrong).check();
    await expect(voteOf(ann)).toContainText('is sent');
    await button(voteOf(ann), 'Put away').click();
    await opened.change({ solutionsHeld: true });
    await expect(barOf(ann)).toContainText('Solutions held');
    await bench.button('Solution').click();
    const entry = await newBrowser();
    await entry.goto(link.replace(/.{4}$/, 'CCCC'));
    await expect(entry.getByRole('alert')).toContainText('private code does not work');

    await server.kill();
    await button(entry, 'Find my work').click();
    await expect(entry.getByRole('alert')).toContainText('cannot be reached');
    await choice(bea, correct).check();
    await expect(barOf(bea)).toContainText('Carry on');
    await expect(voteOf(bea)).toContainText('not sent yet');
    await expect(barOf(ann)).toContainText('Carry on');
    await expect(bench.button('Solution')).toHaveAttribute('aria-expanded', 'false');

    await server.restart();
    await expect(voteOf(bea)).toContainText('is sent');
    await expect(entry.getByText('The connection is back')).toBeVisible();
    await expect(entry.getByRole('alert')).toHaveCount(0);
    await entry.close();
    await expect(page.getByText('Reconnecting')).toBeHidden();
    await button(steps, 'Show bars').click();
    await expect(voteOf(bea)).toContainText('Voting is closed');
    await button(steps, 'Reveal').click();
    await expect(voteOf(bea)).toContainText('Right. The answer is');
    await expect(voteOf(ann)).toContainText('Not quite');
    expect(await axeViolations(bea)).toEqual([]);
    await button(steps, 'End').click();
    await expect(voteOf(bea)).toHaveCount(0);
    await expect(voteCard).toContainText('2 answers, 0%, then 50% right');

    const inLesson = ann.locator(`[data-workbench="${question.id}"]`);
    await inLesson.getByRole('radio').nth(correct).check();
    await button(inLesson, 'Submit answer').click();
    await expect(voteCard).toContainText('At their own pace: 1 answer, 100% right');
  });

  await test.step('a reply and an announcement stay until they are dismissed', async () => {
    await button(barOf(bea), 'Ask for help').click();
    await button(barOf(bea), 'Send to the instructor').click();
    await button(page, 'Reply to Bea').click();
    await page.getByLabel('Your reply').fill('Try <b>scoped</b>');
    await page.keyboard.press('Enter');
    await expect(barOf(bea)).toContainText('Reply from your instructor: Try <b>scoped</b>');

    await setHidden(ann, true);
    await button(page, 'Announce').click();
    await page.getByLabel('Message to everyone').fill(names.ann);
    await page.keyboard.press('Enter');
    await expect(barOf(bea)).toContainText(`Announcement: ${names.ann}`);
    await setHidden(ann, false);
    await expect(barOf(ann)).toContainText(names.ann);
    await expect(barOf(ann)).not.toContainText('scoped');
    await button(barOf(bea).getByRole('group', { name: 'Announcement' }), 'Dismiss').click();
    await bea.reload();
    await expect(barOf(bea)).toContainText('Try <b>scoped</b>');
    await expect(barOf(bea)).not.toContainText('Announcement');
  });

  await test.step('a private link joins the work of two browsers', async () => {
    const home = await newBrowser();
    const atHome = await openExercise(home);
    await atHome.write({ 'main.ts': '// written at home' });
    await home.goto(link);
    await home.getByLabel('Mine').check();
    expect(home.url()).toBe(`${server.url}class/`);
    expect(await axeViolations(home)).toEqual([]);
    await button(home, 'Continue and share').click();
    await expect(home.getByText('Your code and ticks are in this browser')).toBeVisible();

    await openExercise(home);
    await atHome.button('History').click();
    const versions = atHome.root.getByRole('list', { name: 'Saved versions' });
    await expect(versions.getByRole('listitem')).toHaveText([
      /Your edit.*In the editor/,
      /✓ Passed/,
    ]);
    await bench.button('Use the newer draft').click();
    await bench.tab('main.ts').click();
    await expect(bench.editor).toHaveValue('// written at home');
    await expect(button(row('Ann'), `${exercise.title}: passed`)).toBeVisible();
  });

  await test.step('a new link signs the old devices out, and asks before taking over a browser', async () => {
    await (await openExercise(bea)).write({ 'main.ts': '// by Bea' });
    await button(row('Ann'), `${exercise.title}: passed`).click();
    await button(page, 'New private link').click();
    await button(page, 'Make a new link').click();
    const newLink = await page.getByLabel('Private link', { exact: true }).inputValue();
    await expect(barOf(ann)).toContainText('signed out of the class');

    await bea.goto(newLink);
    await expect(bea.getByText('This browser is in Monday as Bea')).toBeVisible();
    await bea.getByLabel('Another person').check();
    const { buffer } = await downloadFrom(button(bea, 'Continue and share'));
    expect(buffer.toString()).toContain('// by Bea');
    await expect(bea.getByText('Your code and ticks are in this browser')).toBeVisible();
    expect(await bea.evaluate(() => JSON.stringify(localStorage))).not.toContain('// by Bea');
    const { learners } = await opened.instructor.dashboard();
    const latest = await Promise.all(
      learners.map(({ id }) => opened.instructor.latestWork(id, exerciseId)),
    );
    expect(latest.map(({ work }) => work.files['main.ts'])).toEqual([
      '// written at home',
      '// by Bea',
    ]);

    const { id, version } = learners[0];
    await opened.instructor.changeLearner(id, { version, name: 'Ann B' });
    await expect(bea.getByRole('heading', { name: 'as Ann B' })).toBeVisible();
  });
});
