import { strFromU8, unzipSync } from 'fflate';
import { spawnServer, withoutSqlite } from '../site/cli/testing/server-process.ts';
import { openClass, report } from '../site/server/testing/classroom.ts';
import { expect, test } from './support/fixtures.ts';
import { axeViolations } from './support/page-audit.ts';
import { downloadFrom, readBuilt } from './support/saved-work.ts';
import { distDirectory } from './support/site.ts';

async function classOn(site) {
  const { tracks, lessons } = await readBuilt('course.json');
  const [track] = tracks.toSorted((a, b) => b.lessons.length - a.lessons.length);
  const own = track.lessons.map((slug) => lessons.find((it) => it.slug === slug));
  const opened = await openClass(site, track.slug);
  const path = `class/dashboard/#code=${opened.code}&key=${opened.instructorKey}`;
  return { ...opened, track, lessons: own, path };
}

const button = (within, name) => within.getByRole('button', { name, exact: true });
const region = (page, name) => page.getByRole('region', { name });
const topDialog = (page) => page.getByRole('dialog').last();
const askForHelp = (learner, message) => learner.setHelp({ sequence: 1, request: { message } });

test('a static host explains what a class needs', async ({ page }) => {
  await page.route('**/class-servers.json', (route) => route.fulfill({ status: 404 }));
  for (const path of ['class/#code=HK47-RW2X', 'class/dashboard/']) {
    await page.goto(path);
    await expect(page.getByRole('heading', { name: 'need a class server' })).toBeVisible();
    await expect(page.getByText('di-lab serve --host')).toBeVisible();
    expect(await axeViolations(page)).toEqual([]);
  }
});

test('a server without a SQLite driver explains why classes are off', async ({ page }) => {
  const server = await spawnServer(['--site', distDirectory], withoutSqlite);
  try {
    for (const path of ['class/', 'class/dashboard/']) {
      await page.goto(server.url + path);
      await expect(page.getByRole('alert')).toContainText(/Live classes are off.*SQLite driver/);
    }
  } finally {
    await server.stop();
  }
});

test('a lesson loads no class code for someone who is in no class', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('lessons/lifetimes/', { waitUntil: 'networkidle' });
  expect(
    requests.filter((url) => /start-class-client|class-servers|\/api\/|course\.json/.test(url)),
  ).toEqual([]);
});

test('a browser that cannot store its membership is told, and is not left in the class', async ({
  page,
  site,
}) => {
  const { code, instructor } = await classOn(site);
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await page.goto(`class/#code=${code}`);
  await page.getByLabel('Display name').fill('x'.repeat(41));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('at most 40 characters');
  await page.getByLabel('Display name').fill('Zoë');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect((await instructor.dashboard()).learners).toEqual([]);
});

test('a large room fits a laptop, and can be read by keyboard and on a phone', async ({
  page,
  site,
}) => {
  const { join, lessons, path } = await classOn(site);
  const lesson = lessons.findLast(({ exercises }) => exercises.length > 1);
  const [exercise] = lesson.exercises;
  const statuses = ['working', 'stuck', 'passed'];
  const doesNotCompile = { files: {}, results: { status: 'error', stale: false, checks: [] } };
  const seats = await Promise.all(
    Array.from({ length: 120 }, async (_, index) => {
      const number = index + 1;
      const fields = {
        status: statuses[number % 3],
        solutionViewed: number % 4 === 0,
        work: number % 3 === 1 ? doesNotCompile : undefined,
      };
      const learner = await join(`Seat ${number}`);
      await learner.report([report(1, { exercise: exercise.id, ...fields })]);
      return learner;
    }),
  );
  await askForHelp(seats[1], 'Why?');
  const leave = new AbortController();
  const presence = Array.fromAsync(seats[0].watch(leave.signal, lesson.slug));
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto(site.lanUrl + path);

  const row = (number) => page.getByRole('row', { name: new RegExp(`^Seat ${number} `) });
  const heading = page.getByRole('columnheader', { name: exercise.title });
  await expect(row(1).getByRole('gridcell').first()).toHaveText(lesson.title);
  for (const part of [
    heading,
    row(12),
    page.getByRole('rowheader', { name: 'Passed, of 120' }),
    button(region(page, 'Help queue'), 'Reply to Seat 2'),
    button(page, 'Point everyone here'),
    page.getByRole('checkbox', { name: 'Hold solutions' }),
  ]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  await expect(heading.locator('span')).toHaveCSS('writing-mode', 'horizontal-tb');
  await expect(region(page, 'Failing most')).toContainText('40 of 120 The code does not compile');
  leave.abort();
  await presence;

  const focused = page.locator(':focus');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByRole('combobox', { name: 'Order' }).focus();
  await press('Tab');
  await expect(focused).toHaveAccessibleName(/^Seat 1 /);
  await expect(row(120)).toHaveCount(0);
  await press('Control+End', 'Home');
  await expect(focused).toHaveAccessibleName(/^Seat 120 /);
  await expect(row(110)).toBeInViewport();
  await press('Control+Home', 'PageDown', 'ArrowDown', 'ArrowRight');
  await expect(focused).toHaveAccessibleName(new RegExp(`^${lessons[0].title}: 0 of`));
  await press(...Array(lessons.indexOf(lesson)).fill('ArrowRight'));
  const twelfth = `${exercise.title}: working, solution viewed`;
  await expect(focused).toHaveAccessibleName(twelfth);
  await press('Enter');
  await expect(page.getByRole('dialog', { name: 'Seat 12' })).toContainText('no code to show');
  await press('Escape');
  await expect(focused).toHaveAccessibleName(twelfth);
  await press('Tab');
  await expect(focused).toHaveAccessibleName('Seat 2');

  await page.getByLabel('Find a name').fill('seat 2');
  await expect(page.getByRole('rowheader', { name: /^Seat/ })).toHaveCount(11);
  await button(page, `1. ${lessons[0].title}`).click();
  await expect(
    button(row(2), `${lesson.title}: 1 of ${lesson.exercises.length} passed`),
  ).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect(await axeViolations(page)).toEqual([]);
});

test('a vote leads from the notes through two rounds', async ({ page, site }) => {
  const { join, instructor, track, path } = await classOn(site);
  const learners = [await join('Ada'), await join('Bo')];
  await page.goto(path);
  await expect(page.getByRole('grid')).toBeVisible();
  await page.goto(`tracks/${track.slug}/notes/`);
  await page.locator('a[href*="?vote="]').first().click();
  await topDialog(page).getByRole('button', { name: 'Open vote' }).first().click();

  const running = region(page, 'Running vote');
  await expect(running).toContainText('0 of');
  const { id, prediction, revision, title } = (await instructor.room()).vote;
  const { choices, correct } = (await readBuilt(`workbenches/${prediction}.json`)).prediction;
  const wrong = (correct + 1) % choices.length;
  for (const [round, ...picks] of [
    [1, correct, wrong],
    [2, correct, correct],
  ]) {
    for (const [index, choice] of picks.entries()) {
      await learners[index].vote({ vote: id, round, choice, sequence: round });
    }
    await expect(running).toContainText('2 of 2 answered');
    await expect(running).not.toContainText('%)');
    await button(running, 'Show bars').click();
    await expect(running).toContainText('%)');
    await expect(running).not.toContainText('What it prints');
    await button(running, round === 1 ? 'Ask again' : 'Reveal').click();
    await expect(running).toContainText(round === 1 ? 'Round 2' : 'What it prints');
  }
  await expect(running.getByRole('listitem').nth(correct)).toContainText(
    /What it prints.*Round 1 1 \(50%\).*Round 2 2 \(100%\)/,
  );
  expect(await axeViolations(page)).toEqual([]);
  await button(running, 'End').click();
  await expect(running).toBeHidden();

  await learners[1].reportAnswers([{ prediction, revision, choice: choices[wrong], at: 1 }]);
  await button(page, 'All predictions').click();
  await expect(topDialog(page)).toContainText('In a vote: 2 answers, 50%, then 100% right');
  await expect(topDialog(page)).toContainText('At their own pace: 1 answer, 0% right');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: /^Bo / }).click();
  await expect(topDialog(page)).toContainText(`Wrong ${title}`);
});

test('an instructor talks to learners and looks after them', async ({ page, site }) => {
  const { join, resume, instructor, lessons, path } = await classOn(site);
  const [sam, twin] = [await join('Sam'), await join('Sam')];
  const [exercise] = lessons[0].exercises;
  const { starter } = await readBuilt(`workbenches/${exercise.id}.json`);
  const added = '// <b>mine</b>';
  const files = { ...starter, 'main.ts': `${added}\n${starter['main.ts']}` };
  await twin.report([report(1, { exercise: exercise.id, work: { files } })]);
  await page.goto(site.lanUrl + path);
  const queue = region(page, 'Help queue');
  const unreachable = page.getByText('cannot be reached');

  await test.step('a request shows in the title of a hidden tab', async () => {
    await expect(queue).toContainText('Nobody is waiting');
    await page.evaluate(() => {
      Object.defineProperty(document, 'hidden', { value: true, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    });
    await askForHelp(twin, 'Why?');
    await expect(page).toHaveTitle(/^\(1\) Waiting for help/);
    await page.evaluate(() => delete document.hidden);
  });

  await test.step('a reply outlasts an outage and a cancelled request', async () => {
    await askForHelp(sam, 'Me too');
    await button(queue, 'Reply to Sam').click();
    await queue.getByLabel('Your reply').fill('Try <T>\nagain');
    await page.route('**/api/**', (route) => route.abort());
    await page.keyboard.press('Enter');
    await sam.setHelp({ sequence: 2, request: null });
    await expect(queue).toContainText('No longer waiting');
    await expect(queue.getByLabel('Your reply')).toBeFocused();
    await button(region(page, 'Joined twice?'), 'Sam (2)').click();
    // The reply, the learner's answers and their code.
    await expect(unreachable).toHaveCount(3);
    await page.unroute('**/api/**');
    await expect(unreachable).toHaveCount(0);
    await expect(topDialog(page).getByRole('insertion')).toContainText(added);
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await button(queue, 'Send').click();
    await button(queue, 'Done helping Sam (2)').click();
    await expect(queue.getByRole('listitem')).toHaveCount(0);
    await expect(page).toHaveTitle(/^Class dashboard/);
    expect((await sam.state()).learner.reply.text).toBe('Try <T> again');
  });

  await test.step('an announcement outlasts a refusal and Escape', async () => {
    const message = page.getByLabel('Message to everyone');
    await button(page, 'Announce').click();
    await message.fill('x'.repeat(501));
    await message.press('Enter');
    await expect(page.getByRole('alert')).toContainText('at most 500');
    await page.keyboard.press('Escape');
    await button(page, 'Announce').click();
    await expect(message).toHaveValue('x'.repeat(501));
    await message.fill('<i>Lunch</i>');
    await message.press('Enter');
    await expect(page.getByText('Announced: <i>Lunch</i>')).toBeVisible();
    expect((await sam.state()).announcement.text).toBe('<i>Lunch</i>');
  });

  await test.step('two learners become one, with a new name and link', async () => {
    await button(region(page, 'Joined twice?'), 'Sam (2)').click();
    await button(page, 'Merge').click();
    await expect(topDialog(page)).toContainText('Sam and Sam (2) become one learner, named Sam.');
    await button(page, 'Merge the two').click();
    await expect(page.getByRole('dialog')).toHaveCount(1);
    await expect(page.getByRole('dialog')).toHaveAccessibleName('Sam');
    await expect(region(page, 'Joined twice?')).toHaveCount(0);

    await button(page, 'Rename').click();
    await page.getByLabel('Display name').fill('Samira');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toHaveCount(1);
    await expect(page.getByRole('dialog')).toHaveAccessibleName('Samira');

    await button(page, 'Put on the projector').click();
    await expect(button(page, 'Take off the projector')).toBeVisible();
    expect((await instructor.room()).spotlight.work.files).toEqual(files);

    await button(page, 'New private link').click();
    await button(page, 'Make a new link').click();
    const link = await page.getByLabel('Private link', { exact: true }).inputValue();
    const [start, code] = link.split('#resume=');
    expect(start).toBe(`${site.lanUrl}class/`);
    expect((await resume(code)).id).toBe(sam.id);
    expect(await axeViolations(page)).toEqual([]);
    await button(topDialog(page), 'Close').click();
    await button(topDialog(page), 'Close').click();
  });

  await test.step('deleting the class offers the code first', async () => {
    await button(page, 'Manage class').click();
    await button(page, 'Delete the class').click();
    const { name, buffer } = await downloadFrom(button(topDialog(page), "Export everyone's code"));
    expect(name).toBe('Monday-code.zip');
    const main = unzipSync(buffer)[`Samira/${exercise.id}/latest/main.ts`];
    expect(strFromU8(main)).toBe(files['main.ts']);
  });
});

test('a dashboard opens again, elsewhere, and after its key is lost', async ({
  page,
  site,
  newContext,
}) => {
  const { path, instructorKey } = await classOn(site);
  const title = (it) => it.getByRole('heading', { name: 'Monday' });
  await page.goto(path);
  await expect(page.getByText('Only this computer can reach the server')).toBeVisible();
  expect(page.url()).not.toContain(instructorKey);
  await page.goto('class/');
  await page.getByRole('link', { name: 'Monday' }).click();
  await button(page, 'Manage class').click();
  await page.getByRole('button', { name: 'Open later or elsewhere' }).click();
  const link = await page.getByLabel('Dashboard link').inputValue();

  const elsewhere = await (await newContext()).newPage();
  await elsewhere.goto('class/dashboard/');
  await expect(elsewhere.getByText('no key to that class')).toBeVisible();
  await elsewhere.goto(link);
  await expect(title(elsewhere)).toBeVisible();

  await elsewhere.goto('class/');
  await elsewhere.getByLabel('Operator key').fill(site.operatorKey);
  await elsewhere.getByRole('button', { name: 'Recover a lost dashboard' }).click();
  const replace = elsewhere.getByRole('button', { name: 'Open with a new key' });
  await replace.last().click();
  expect(await axeViolations(elsewhere)).toEqual([]);
  await elsewhere.getByRole('dialog').getByRole('button', { name: 'new key' }).click();
  await expect(title(elsewhere)).toBeVisible();
  await expect(page.getByText('This key no longer opens the class')).toBeVisible();
});
