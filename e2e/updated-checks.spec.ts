import firstRelease from '../site/shared/progress/samples/first-release-pass.json' with { type: 'json' };
import { expect, test } from './support/fixtures.ts';
import {
  exerciseId,
  importFile,
  openExercise,
  progressFile,
  readBuilt,
} from './support/saved-work.ts';

const { lessons } = await readBuilt('course.json');
const ids = lessons.find(({ slug }) => slug === 'lifetimes').exercises.map(({ id }) => id);
const [first, second] = await Promise.all(ids.map((id) => readBuilt(`workbenches/${id}.json`)));
const row = (page, id) => page.locator(`[data-exercise="${id}"]`);
const sidebarLink = (page) => page.getByRole('navigation').locator('[data-lesson="lifetimes"]');

/** A draft and its pass, from before the exercise's checks changed. */
function earlierPass({ id, revision }, files) {
  const saved = { subject: id, revision: `earlier-${revision.split('-').at(-1)}`, files };
  return [
    { kind: 'draft', ...saved, at: 1000, origin: 'edit' },
    { kind: 'verdict', ...saved, at: 2000, status: 'passed', failing: [], failedInARow: 0 },
  ];
}

test('a file from the first release keeps its draft and its tick', async ({ page }) => {
  await page.goto('course/');
  const failing = earlierPass(second, second.starter);
  await importFile(page, progressFile([...firstRelease.entries, ...failing]));
  await expect(page.locator('[data-rerun-status]')).toContainText('no longer passes 1 exercise');
  await expect(row(page, second.id)).toContainText(/fails the new checks.*In progress/);
  await expect(row(page, exerciseId).locator('.lab-badge')).toHaveText('✓ Passed');
  await expect(row(page, exerciseId)).not.toContainText('updated');

  const bench = await openExercise(page);
  await expect(bench.editor).toHaveValue(firstRelease.entries.at(-1).files['wiring.ts']);
  await expect(bench.root.getByText('✓ Passed')).toBeVisible();
});

test('ticks stay until the lesson re-runs its passes, and a lost one is explained', async ({
  page,
  workbench,
}) => {
  const weak = { ...second.starter, 'main.ts': `${second.starter['main.ts']}// passed once\n` };
  const [, weakPass] = earlierPass(second, weak);
  const others = await Promise.all(ids.slice(2).map((id) => readBuilt(`workbenches/${id}.json`)));
  const entries = [first, ...others].flatMap((it) => earlierPass(it, it.exercise.solution));
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  // Playwright never sees a shared worker's script arrive, so the network would not seem idle.
  await page.addInitScript(() => delete globalThis.SharedWorker);
  await page.goto('');
  await page.evaluate(
    (all) => {
      for (const [key, entry] of all.entries()) {
        localStorage[`di-lab:%2F:progress:${key}`] = JSON.stringify({ version: 1, entry });
      }
    },
    [...entries, weakPass],
  );
  await page.goto(`lessons/${lessons[0].slug}/`, { waitUntil: 'networkidle' });
  await expect(sidebarLink(page)).toHaveAttribute('data-progress', 'done');
  expect(requests.filter((url) => url.includes('start-rerun'))).toEqual([]);

  await page.goto('lessons/lifetimes/?editor=plain');
  const [kept, lost] = [workbench(first.id), workbench(second.id)];
  await expect(lost.root).toContainText(/Your code from then now fails “/);
  await expect(sidebarLink(page)).toHaveAttribute('data-progress', 'started');
  await expect(kept.root.getByText('✓ Passed')).toBeVisible();
  await expect(kept.root.locator('.wb-checks li:not([data-outcome=passed])')).toHaveCount(0);
  await lost.button('Use that code').click();
  await lost.tab('main.ts').click();
  await expect(lost.editor).toHaveValue(weak['main.ts']);
});
