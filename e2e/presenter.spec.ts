import { openClass, report } from '../site/server/testing/classroom.ts';
import { sampleOf } from './support/exhaustive.ts';
import { expect, test } from './support/fixtures.ts';
import { axeViolations } from './support/page-audit.ts';
import { exerciseId, openExercise, readBuilt, solutionOf } from './support/saved-work.ts';

test.use({ viewport: { width: 1280, height: 720 } });

const shownStep = (page) => page.getByRole('region', { name: /^Step \d+$/ });

test('an instructor steps through a track with the keyboard', async ({ page }) => {
  const { tracks } = await readBuilt('course.json');
  const { slug, lessons } = tracks.find((track) => track.lessons.length > 1);
  await page.goto(`tracks/${slug}/`);
  await page.getByRole('link', { name: 'Present' }).click();
  await expect(page).toHaveURL(`present/${lessons[0]}/?track=${slug}#step=1`);
  await expect(page.locator('[data-pagefind-body]')).toHaveCount(0);
  expect(await axeViolations(page)).toEqual([]);

  await page.keyboard.press('PageDown');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowLeft');
  await page.reload();
  await expect(shownStep(page)).toHaveAccessibleName('Step 2');
  await expect(shownStep(page)).toBeFocused();
  expect(await axeViolations(page)).toEqual([]);

  await page.keyboard.press('f');
  await expect(page.getByRole('button', { name: 'Full screen', pressed: true })).toBeVisible();
  await page.keyboard.press('End');
  await page.keyboard.press('PageDown');
  await expect(page).toHaveURL(`present/${lessons[1]}/?track=${slug}#step=1`);
});

test('code runs, the editor keeps its keys, and saved work is untouched', async ({
  page,
  workbench,
}) => {
  const own = await openExercise(page);
  await own.write({ 'wiring.ts': '// My own draft' });
  await page.goto('course/');
  const stored = () => page.evaluate(() => ({ ...localStorage }));
  const before = await stored();

  await page.goto('present/lifetimes/?editor=plain#two-requests');
  const prediction = workbench('lifetimes/two-requests');
  await prediction.root.getByRole('radio').first().press('ArrowRight');
  await prediction.button('Submit answer').click();
  expect(await prediction.run()).toBe('passed');
  expect(await axeViolations(page)).toEqual([]);

  await page.goto('present/lifetimes/?editor=plain#pick-lifetimes');
  const bench = workbench(exerciseId);
  await expect(bench.editor).toHaveValue(/addTransient/);
  const address = page.url();
  await bench.write(await solutionOf(exerciseId));
  for (const key of ['ArrowLeft', 'PageUp', 'Home', 'PageDown']) await bench.editor.press(key);
  await bench.tab('main.ts').press('ArrowRight');
  expect(await bench.check()).toBe('passed');
  expect(page.url()).toBe(address);
  expect(await axeViolations(page)).toEqual([]);

  await bench.button('Check').press('ArrowRight');
  await expect(bench.root).toBeHidden();
  await page.getByRole('button', { name: 'Previous step' }).click();
  await expect(bench.root).toBeVisible();
  await bench.expectStatus('passed');
  expect(await stored()).toEqual(before);
});

test('no step overflows at 720p', async ({ page }) => {
  test.slow();
  const overflowing = [];
  for (const { slug } of sampleOf((await readBuilt('course.json')).lessons)) {
    await page.goto(`present/${slug}/?editor=plain`);
    const steps = await page.evaluate(async () => {
      const tooLarge = [];
      for (const [index, step] of document.querySelectorAll('.present-step').entries()) {
        if (index > 0) document.querySelector('[data-command=next]').click();
        // A step may be the first to use a font.
        await document.fonts.ready;
        const { scrollHeight, clientHeight, scrollWidth, clientWidth } = step;
        if (clientHeight === 0 || scrollHeight > clientHeight || scrollWidth > clientWidth) {
          tooLarge.push(step.ariaLabel);
        }
      }
      return tooLarge;
    });
    overflowing.push(...steps.map((step) => `${slug}: ${step}`));
  }
  expect(overflowing).toEqual([]);
});

test('the timer counts down across steps and a reload, and then shows the time over', async ({
  page,
}) => {
  await page.clock.setFixedTime(0);
  await page.goto('present/lifetimes/');
  const timer = page.getByRole('timer');
  await page.getByRole('button', { name: 'Timer' }).click();
  await page.getByRole('button', { name: '2 min' }).click();
  await expect(timer).toHaveText('2:00');
  await page.keyboard.press('PageDown');
  await expect(shownStep(page)).toHaveAccessibleName('Step 2');
  await page.clock.setFixedTime(55_000);
  await page.reload();
  await expect(timer).toHaveText('1:05');
  await page.clock.setFixedTime(130_000);
  await expect(timer).toHaveText('+0:10');
});

test('the room sees the code to join, a vote in two rounds and passes, but no name', async ({
  page,
  site,
  newContext,
}) => {
  const { code, instructorKey, join, change } = await openClass(site, 'essentials');
  const [ana, ben] = [await join('Anastasia'), await join('Benedikt')];
  const projector = await (await newContext()).newPage();
  for (const screen of [page, projector]) {
    await screen.goto(`class/projector/#code=${code}&key=${instructorKey}`);
    await expect(screen.getByRole('region', { name: 'Invitation' })).toContainText(code);
  }
  const strip = page.getByRole('group', { name: 'Class' });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const votes = [page, projector].map((screen) => screen.getByRole('region', { name: 'Vote' }));
  async function expectOnBoth(text) {
    for (const vote of votes) await expect(vote).toContainText(text);
  }
  async function cast(learner, choice) {
    const { id, round } = (await learner.state()).vote;
    await learner.vote({ vote: id, round, choice, sequence: round });
  }

  await page.goto('present/lifetimes/?editor=plain#two-requests');
  await expect(strip).toContainText(code);
  await button('Take a vote').click();
  await expectOnBoth('0 of');
  await cast(ana, 0);
  await cast(ben, 1);
  await expectOnBoth('2 of 2 answered');
  await expect(votes[0]).not.toContainText('%');
  await expect(button('Run')).toBeHidden();
  await button('Show bars').click();
  await expectOnBoth('1 (50%)');
  await button('Ask again').click();
  await expectOnBoth('Round 2');
  await cast(ana, 1);
  await cast(ben, 1);
  await button('Show bars').click();
  await expectOnBoth(/Round 1 1 \(50%\)Round 2 2 \(100%\)/);
  await button('Reveal').click();
  const { choices, correct } = (await readBuilt('workbenches/lifetimes/two-requests.json'))
    .prediction;
  for (const vote of votes) {
    await expect(vote.getByRole('log')).toContainText(choices[correct].split('\n').at(-1));
  }
  expect(await axeViolations(page)).toEqual([]);
  await button('End').click();
  await expect(shownStep(page)).toBeVisible();

  await page.evaluate(() => (location.hash = 'pick-lifetimes'));
  await expect(strip).toContainText('0 of 2 passed');
  const work = { files: { 'wiring.ts': '// <b>Mine</b>' } };
  await ana.report([report(1, { exercise: exerciseId, status: 'passed', work })]);
  await expect(strip).toContainText('1 of 2 passed');
  await change({ spotlight: { learnerId: ana.id, exercise: exerciseId } });
  for (const screen of [page, projector]) {
    await expect(screen.getByRole('region', { name: 'Shared code' })).toContainText('<b>Mine</b>');
    expect(await screen.content()).not.toMatch(/Anastasia|Benedikt/);
  }
  expect(await axeViolations(projector)).toEqual([]);
  await button('Take it off').click();
  await expect(projector.getByRole('region', { name: 'Invitation' })).toBeVisible();
});
