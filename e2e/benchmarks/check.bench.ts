// A warm Check after an edit, from the click to the verdict: on the worker engine, beside `tsc` on
// the command line, and on the WebContainer engine with the local stand-in as its host.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StandInHost } from '../stand-in/host.ts';
import { startSiteFor } from '../stand-in/site.ts';
import { launchBrowser } from '../support/browser.ts';
import { publishedLesson, solutionEdits } from '../support/exercise.ts';
import { install, takeHome } from '../support/take-home.ts';
import { WorkbenchPage } from '../support/workbench.ts';
import { printTable } from './container/timing.ts';
import { edited, editThenClick, lessons, median, milliseconds, ratio } from './edit-then-click.ts';

const warmUps = 3;
const samples = 7;
/** Lets the last run's background work finish, as it would while a learner reads the verdict. */
const restMilliseconds = 800;

async function timeClick(bench, engine, name, text) {
  await bench.choose('Engine', engine);
  await bench.page.waitForTimeout(restMilliseconds);
  const time = await bench.root.evaluate(editThenClick, { text, name });
  // A run that fell back would give the worker's time under the other engine's name.
  await bench.expectEngine(engine);
  return time;
}

/** The engines take turns on one page, so that a change in the machine's load affects both. */
async function timeEngines(bench, name, text, afterSample = () => {}) {
  const engines = ['worker', 'webcontainer'];
  const times = { worker: [], webcontainer: [] };
  for (let run = 0; run < warmUps + samples; run++) {
    for (const engine of run % 2 ? engines : engines.toReversed()) {
      times[engine].push(await timeClick(bench, engine, name, edited(text, engine + run)));
    }
    if (run < warmUps) continue;
    afterSample();
  }
  return {
    worker: median(times.worker.slice(warmUps)),
    standIn: median(times.webcontainer.slice(warmUps)),
  };
}

function timeCommand(project, command) {
  const start = performance.now();
  const { status, output } = project.run(command);
  if (status !== 0) throw new Error(`${command} failed:\n${output}`);
  return performance.now() - start;
}

async function timeEmptyJob(page) {
  await page.goto('playground/?editor=plain');
  const playground = new WorkbenchPage(page);
  await playground.write({ 'main.ts': '' });
  return timeEngines(playground, 'Run', '');
}

async function timeExercise(page, slug, home) {
  const { url, exercises } = publishedLesson(slug);
  const edits = solutionEdits(exercises[0]);
  await page.goto(`${url}?editor=plain`);
  const bench = new WorkbenchPage(page, exercises[0].id);
  await bench.write(edits);
  const project = await takeHome(bench, home);
  timeCommand(project, install);

  const tsc = [];
  const checks = await timeEngines(bench, 'Check', Object.values(edits).at(-1), () => {
    // Started directly, so that npm's own start-up does not count against the command line.
    tsc.push(timeCommand(project, 'node node_modules/typescript/bin/tsc --noEmit'));
  });
  return { id: exercises[0].id, ...checks, tsc: median(tsc) };
}

const home = mkdtempSync(join(tmpdir(), 'di-lab-bench-'));
const host = await StandInHost.start();
// The delay and the splitting are there to find faults in tests, and are no cost of the engine's.
host.outputLag = 0;
const site = await startSiteFor(host);
const browser = await launchBrowser();
try {
  const context = await browser.newContext({ baseURL: site.url });
  await host.attach(context);
  const page = await context.newPage();
  const empty = await timeEmptyJob(page);
  const rows = [];
  for (const slug of lessons) {
    const { id, worker, standIn, tsc } = await timeExercise(page, slug, home);
    const times = [worker, standIn, tsc].map(milliseconds);
    rows.push([
      id,
      ...times,
      ratio(standIn, worker),
      ratio(tsc, worker),
      ratio(worker, empty.worker),
    ]);
  }
  printTable(
    `Click to verdict (an empty job takes ${milliseconds(empty.worker)} on the worker ` +
      `and ${milliseconds(empty.standIn)} on the stand-in)`,
    [
      'Exercise',
      'Worker',
      'Stand-in',
      'tsc',
      'Stand-in ÷ worker',
      'tsc ÷ worker',
      'Worker ÷ empty job',
    ],
    rows,
  );
} finally {
  await browser.close();
  await site.close();
  await host.close();
  rmSync(home, { recursive: true });
}
