// The first Check on a lesson page that has just been opened, with every file in the browser's
// cache, beside warm Checks on the same page. Each is pressed straight after an edit. The learner
// comes from a Check in another lesson, or else has been away, so that no compiler is running.
import { launchBrowser } from '../support/browser.ts';
import { publishedLesson, solutionEdits } from '../support/exercise.ts';
import { endSharedWorkers } from '../support/shared-workers.ts';
import { startSite } from '../support/site.ts';
import { WorkbenchPage } from '../support/workbench.ts';
import { printTable } from './container/timing.ts';
import { edited, editThenClick, lessons, median, milliseconds, ratio } from './edit-then-click.ts';

const previousLesson = 'registration';
const readingMilliseconds = 2000;
const restMilliseconds = 800;
const visits = 3;
const warmChecks = 9;

let run = 0;

/** The first exercise of a lesson. */
function exerciseOn(page, slug) {
  const { url, exercises } = publishedLesson(slug);
  const edits = solutionEdits(exercises[0]);
  const [path, solution] = Object.entries(edits).at(-1);
  const bench = new WorkbenchPage(page, exercises[0].id);
  const open = () => page.goto(`${url}?editor=plain&engine=worker`);
  return {
    id: exercises[0].id,
    open,
    async solve() {
      await open();
      await bench.write(edits);
      await bench.check();
    },
    async checkAfter(wait) {
      await page.waitForTimeout(wait);
      await bench.write({});
      await bench.tab(path).click();
      return bench.root.evaluate(editThenClick, { text: edited(solution, run++), name: 'Check' });
    },
  };
}

async function stayAway(page) {
  await page.goto('course/');
  await endSharedWorkers(page.context().browser());
}

async function timeLesson(page, slug, previous) {
  const exercise = exerciseOn(page, slug);

  async function firstCheck(wait, beforehand) {
    const times = [];
    for (let visit = 0; visit < visits; visit++) {
      await beforehand();
      await exercise.open();
      times.push(await exercise.checkAfter(wait));
    }
    return median(times);
  }

  async function checkPrevious() {
    await previous.open();
    await previous.checkAfter(0);
    await page.waitForTimeout(restMilliseconds);
  }

  await exercise.solve();
  const firsts = [];
  for (const beforehand of [() => stayAway(page), checkPrevious]) {
    for (const wait of [0, readingMilliseconds]) firsts.push(await firstCheck(wait, beforehand));
  }
  const later = [];
  for (let i = 0; i < warmChecks; i++) later.push(await exercise.checkAfter(restMilliseconds));
  const warm = median(later);
  const cells = firsts.map((time) => `${milliseconds(time)}, ${ratio(time, warm)}`);
  return [exercise.id, milliseconds(warm), ...cells];
}

const site = await startSite();
const browser = await launchBrowser();
try {
  const page = await (await browser.newContext({ baseURL: site.url })).newPage();
  const previous = exerciseOn(page, previousLesson);
  await previous.solve();
  const rows = [];
  for (const slug of lessons) rows.push(await timeLesson(page, slug, previous));
  const read = `after ${readingMilliseconds / 1000} s`;
  const columns = ['No compiler', 'From a lesson'].flatMap((it) => [
    `${it}, at once`,
    `${it}, ${read}`,
  ]);
  printTable(
    'The first Check on a page, and its ratio to a warm one',
    ['Exercise', 'Warm', ...columns],
    rows,
  );
} finally {
  await browser.close();
  await site.close();
}
