import { exported, solutionViewed, verdict } from '../site/shared/report/testing/progress-files.ts';
import { expect, test } from './support/fixtures.ts';
import { axeViolations } from './support/page-audit.ts';
import {
  downloadFrom,
  exerciseId,
  openExercise,
  readBuilt,
  solutionOf,
} from './support/saved-work.ts';
import { WorkbenchPage } from './support/workbench.ts';

async function choose(page, files) {
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose progress files' }).press('Enter');
  const mimeType = 'application/json';
  await (
    await choosing
  ).setFiles(Object.entries(files).map(([name, buffer]) => ({ name, mimeType, buffer })));
}

const rowOf = (page, name) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name }) });

test('a lead sees a real export, and a re-run exposes the forged ones', async ({ page, site }) => {
  test.slow();
  const bench = await openExercise(page);
  await bench.write(await solutionOf(exerciseId));
  expect(await bench.check()).toBe('passed');
  await page.goto('course/');
  await page.getByLabel('Your name').fill('Zoë 学');
  await page.getByLabel('Email or staff id').fill('zoe@example.com');
  const honest = await downloadFrom(page.getByRole('button', { name: 'Export progress' }));

  const exercise = await readBuilt(`workbenches/${exerciseId}.json`);
  const easyChecks = "import { check } from 'di-lab/checks';\ncheck('Easy', () => {});";
  const forged = { ...exercise.starter, 'checks.ts': easyChecks };
  const endless = {
    ...exercise.starter,
    'wiring.ts': `${exercise.starter['wiring.ts']}\nfor (;;);`,
  };
  const requests = [];
  page.on('request', (request) => requests.push(request.method()));
  await page.goto(`${site.lanUrl}report/`);
  await choose(page, {
    [honest.name]: honest.buffer,
    'phone.json': exported(['Zoe', 'ZOE@example.com']),
    'forged.json': exported('=<b>Forged</b>', [
      verdict(exercise, forged),
      solutionViewed(exercise),
    ]),
    'endless.json': exported(undefined, [verdict(exercise, endless)]),
    'notes.json': Buffer.from('[]'),
  });
  await expect(page.getByRole('log')).toContainText(
    'notes.json was left out. The file is not a DI Lab',
  );
  const { lessons } = await readBuilt('course.json');
  const column = `${lessons.find(({ slug }) => exerciseId.startsWith(`${slug}/`)).title}: ${exercise.title}`;
  const mark = (name, words) =>
    rowOf(page, name).getByRole('button', { name: `${column}: ${words}`, exact: true });
  await expect(mark('<b>Forged</b>', 'Passed, solution viewed')).toBeVisible();

  const status = page.getByRole('status', { name: 'Re-run' });
  await page.getByRole('button', { name: 'Re-run the checks' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(status).toContainText('Cancelled.');
  await page.getByRole('button', { name: 'Re-run the checks' }).click();
  await expect(status).toHaveText('Confirmed: 1. Claims that do not hold: 1. Timed out: 1.', {
    timeout: 120_000,
  });
  await expect(mark('Zoë 学 2 files 1/', 'Confirmed by a re-run')).toBeVisible();
  await expect(mark('No name 0/', 'Re-run timed out')).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);

  const csv = await downloadFrom(page.getByRole('button', { name: 'Export CSV' }));
  expect(String(csv.buffer)).toMatch(/"'=<b>Forged<\/b>".*"Claim does not hold, solution viewed"/);
  expect(String(csv.buffer)).toContain(`"${column} (${exerciseId})"`);

  await mark('Forged', 'Claim does not hold, solution viewed').click();
  const theirs = new WorkbenchPage(page, exerciseId);
  await theirs.tab('checks.ts').click();
  await expect(theirs.root).toContainText(exercise.program.checkNames[0]);
  await expect(theirs.root).not.toContainText('Easy');
  expect(await axeViolations(page)).toEqual([]);
  expect(new Set(requests)).toEqual(new Set(['GET']));
});

test('dropped files of one name share a row until it is split, for a track, on a phone', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 720 });
  await page.goto('report/');
  await expect(page.getByRole('button', { name: 'Choose progress files' })).toBeVisible();
  const first = String(exported('Sam', [], 1));
  const files = { 'a.json': first, 'copy.json': first, 'b.json': String(exported('Sam', [], 2)) };
  const dataTransfer = await page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.getByRole('heading', { level: 1 }).dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('rowheader')).toHaveText([/^Sam 2 files/, 'Passed, of 1']);

  const { tracks, lessons } = await readBuilt('course.json');
  const exercises = lessons
    .filter(({ slug }) => tracks[0].lessons.includes(slug))
    .flatMap((it) => it.exercises);
  await page.getByRole('combobox', { name: 'Show' }).selectOption(tracks[0].slug);
  await expect(page.getByRole('columnheader')).toHaveCount(exercises.length + 1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await axeViolations(page)).toEqual([]);

  await page.getByRole('button', { name: 'Sam 2 files' }).press('Enter');
  const listed = page.getByRole('list', { name: 'Files in this row' }).getByRole('listitem');
  await expect(listed).toHaveText([/b\.json/, /a\.json/]);
  await listed.first().getByRole('button', { name: 'Move to its own row' }).press('Enter');
  await page.getByRole('button', { name: 'Sam (file 1)' }).press('Enter');
  await page.getByRole('button', { name: 'Remove from the report' }).press('Enter');
  await expect(page.getByRole('rowheader')).toHaveText([/^Sam +0/, 'Passed, of 1']);
  await expect(page.getByRole('button', { name: 'Choose progress files' })).toBeFocused();
});
