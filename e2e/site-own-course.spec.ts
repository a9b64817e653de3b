import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test as base } from './support/fixtures.ts';
import { buildOwnCourse, ownCourseTitle } from './support/own-course.ts';
import { axeViolations, scrollersOtherThanCode, sidewaysScrollers } from './support/page-audit.ts';
import { startSite } from './support/site.ts';
import { solution } from './support/small-course.ts';

// One build of a team's own lessons and track, under a sub-path, serves every test here.
const test = base.extend({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, use) => {
      const course = await buildOwnCourse();
      const site = await startSite({ siteDirectory: course.dist });
      await use({ ...site, ...course });
      await site.close();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
});

const steps = (page) => page.getByRole('navigation', { name: 'Previous and next lesson' });
const title = (page) => page.getByRole('heading', { level: 1 });

test('every link and request stays under the sub-path', async ({ page, site, workbench }) => {
  const failed = [];
  page.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
  await page.goto('');
  await expect(page.getByRole('definition')).toHaveText(['3', '3', '3', '3', '3', '21 min']);
  await page.getByRole('link', { name: 'Start the course' }).click();
  await expect(page.locator('#hello')).toHaveCount(1);
  await expect(page.getByRole('heading', { name: 'Hello!' })).toHaveId('hello-section');
  expect(await workbench('alpha/hello').run()).toBe('passed');
  await page.getByRole('main').getByRole('link', { name: 'glossary' }).click();

  await expect(page).toHaveURL(/\/training\/di\/reference\/glossary\/#ledger$/);
  await expect(page.getByRole('heading', { name: 'Ledger' })).toBeVisible();
  expect(failed).toEqual([]);
  expect(site.buildLog).not.toContain('leaves the site');
});

test('the site has the team’s name as text, its logo and a readable accent', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await page.goto('');
  await expect(page).toHaveTitle(ownCourseTitle);
  await expect(title(page)).toHaveText(ownCourseTitle);
  await expect(page.getByText('Hello <b>all</b>')).toBeVisible();
  const logo = page.getByRole('link', { name: ownCourseTitle }).locator('img');
  expect(await logo.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await expect(page.locator('link[rel=icon]')).toHaveAttribute('href', /di\/brand\/icon\.svg$/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await axeViolations(page)).toEqual([]);

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.reload();
  const start = page.getByRole('link', { name: 'Start the course' });
  await expect(start).toHaveCSS('background-color', 'rgb(255, 221, 0)');
});

test('a lesson saved on Windows gives the same page and the same workbench', async ({ site }) => {
  const built = async (path, slug, name) => {
    const text = await readFile(join(site.dist, path), 'utf8');
    const own = /<main.*?<footer class="print/s.exec(text)?.[0] ?? text;
    return own
      .replaceAll(`${slug}/`, '')
      .replace(`data-current-lesson="${slug}"`, '')
      .replace(`>${name}<`, '')
      .replaceAll(/ uid="\w+"/g, '');
  };
  for (const path of ['lessons/*/index.html', 'workbenches/*/greet.json']) {
    expect(await built(path.replace('*', 'bravo'), 'bravo', 'Bravo')).toBe(
      await built(path.replace('*', 'alpha'), 'alpha', 'Alpha'),
    );
  }
});

test('a prediction is answered by keyboard, marked from a real run, and then runs', async ({
  page,
  workbench,
}) => {
  await page.goto('lessons/alpha/?editor=plain');
  const sum = workbench('alpha/sum');
  await expect(sum.button('Run')).toBeHidden();
  await expect(sum.root.getByText('quokkalike')).toBeHidden();

  await sum.root.getByRole('radio', { name: '2022' }).press('Space');
  await sum.button('Submit answer').press('Enter');

  await expect(sum.root.getByText(/^Not quite/)).toBeFocused();
  await expect(sum.root.getByRole('radio', { name: '42 What it prints' })).toBeVisible();
  await expect(sum.root.getByRole('radio', { name: '2022 Your answer' })).toBeChecked();
  await expect(sum.root.getByText('quokkalike')).toBeVisible();
  expect(await sum.run()).toBe('passed');
  expect(await axeViolations(page)).toEqual([]);
});

test('search finds tasks and terms, but no hint, explanation or code', async ({ page, site }) => {
  await page.goto('');
  await page.getByRole('button', { name: 'Search' }).click();
  const search = page.getByRole('dialog', { name: 'Search' });
  for (const word of ['wombatlike', 'axolotlish', 'quokkalike', 'narwhalish']) {
    await search.getByRole('searchbox').fill(`"${word}"`);
    await expect(search.getByRole('status')).toHaveText(`Nothing was found for “"${word}"”.`);
  }
  await search.getByRole('searchbox').fill('"marmotlike"');
  await expect(search.getByRole('status')).toHaveText('Found on 3 pages.');
  await search.getByRole('searchbox').fill('ledger');
  await search.getByRole('link', { name: 'Glossary › Ledger' }).click();
  await expect(page).toHaveURL(`${site.url}reference/glossary/#ledger`);
});

test('previous and next follow a track until the learner leaves it', async ({ page }) => {
  await page.goto('tracks/');
  await expect(page.getByText('2 lessons · 2 exercises · about 14 min')).toBeVisible();
  await page.getByRole('link', { name: 'Backwards <b>' }).click();
  await page.getByRole('link', { name: 'Follow this track' }).click();
  await expect(title(page)).toHaveText('Delta');
  await steps(page)
    .getByRole('link', { name: /Next.*Alpha/ })
    .click();
  await expect(steps(page)).toContainText('Lesson 2 of 2 in Backwards <b>');

  await page.goto('lessons/alpha/');
  await expect(steps(page).getByRole('link', { name: 'Previous Delta' })).toBeVisible();
  await steps(page).getByRole('button', { name: 'Leave this track' }).click();
  await expect(steps(page).getByRole('link', { name: /Next.*Bravo/ })).toBeVisible();
  await page.reload();
  await expect(steps(page)).toContainText('Lesson 1 of 3 in the course');
});

test('a track shows progress, and goes on from the first unfinished lesson', async ({
  page,
  workbench,
}) => {
  await page.goto('lessons/delta/?editor=plain');
  await workbench('delta/greet').write({ 'greet.ts': solution });
  expect(await workbench('delta/greet').check()).toBe('passed');

  await page.goto('tracks/backwards/');
  await expect(page.getByText('1 of 2 exercises passed')).toBeVisible();
  await expect(page.getByRole('main').getByRole('link', { name: 'Delta (done)' })).toBeVisible();
  await page.getByRole('link', { name: 'Continue: Alpha' }).click();
  await expect(steps(page)).toContainText('in Backwards');
});

test('track pages and instructor notes pass axe and fit a phone', async ({ page, site }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  for (const path of ['tracks/', 'tracks/backwards/', 'tracks/backwards/notes/']) {
    await page.goto(path);
    expect([...(await axeViolations(page)), ...(await sidewaysScrollers(page))], path).toEqual([]);
  }
  await expect(title(page)).toHaveText('Backwards <b>: instructor notes');
  await page.getByRole('main').getByRole('link', { name: 'Delta' }).click();
  await expect(page).toHaveURL(`${site.url}lessons/delta/#greet`);
});

test('without JavaScript, a lesson shows its code, its answers and the way on', async ({
  newContext,
}) => {
  const page = await (await newContext({ javaScriptEnabled: false })).newPage();
  await page.goto('lessons/alpha/');
  await expect(page.getByText('narwhalish').filter({ visible: true })).toHaveCount(1);
  // Searches by text skip <noscript>.
  await page.locator('[data-predict] summary').click();
  expect(await page.locator('[data-predict] details').innerText()).toContain('quokkalike');
  await steps(page).getByRole('link', { name: /Next/ }).click();
  await expect(title(page)).toHaveText('Bravo');
});

test('pictures in the prose fit a phone without JavaScript, and have a text form', async ({
  newContext,
}) => {
  const viewport = { width: 360, height: 700 };
  const page = await (await newContext({ javaScriptEnabled: false, viewport })).newPage();
  await page.goto('lessons/alpha/');
  const figures = page.locator('[data-figure]');
  const graph = figures.getByRole('img', { name: 'Dependency graph' });
  await expect(graph.locator('[translate="no"]')).toHaveText(['Till', 'Cart']);
  await expect(figures.first()).toContainText('Captive: Till outlives every scope');
  for (const picture of [graph, figures.getByRole('img', { name: 'Timeline' })]) {
    const room = await picture.locator('.still-extent').boundingBox();
    expect((await picture.locator('.still-sheet').boundingBox()).width).toBeCloseTo(room.width, 0);
  }
  expect(await scrollersOtherThanCode(page)).toEqual([]);

  for (const summary of await figures.getByText('The picture as text').all()) await summary.click();
  await expect(figures.first().getByRole('listitem')).toHaveText([
    'Cart (scoped)',
    'Till (singleton) needs Cart (constructor, captive)',
  ]);
  await expect(figures.nth(1).getByRole('listitem').last()).toContainText('Till#1');
  await expect(figures.last().getByRole('listitem').last()).toContainText('UnitOfWork#3');
});
