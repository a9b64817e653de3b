import { writeShareFragment } from '../site/features/playground/share-link.ts';
import { sampleOf } from './support/exhaustive.ts';
import { expect, test } from './support/fixtures.ts';
import { readBuilt } from './support/saved-work.ts';
import { readCatalog } from './support/self-test.ts';

/**
 * Opens files in the playground's Monaco, by share link, without loading the page again.
 * Resolves to the errors that the editor shows, and those of its own language service.
 */
async function startEditor(page) {
  const script = page.waitForRequest(/\/monaco-library\.\w+\.js$/);
  await page.goto('playground/?editor=rich');
  const monaco = page.locator('.monaco-editor[data-uri]');
  const library = await page.evaluateHandle((url) => import(url), (await script).url());

  return async (files) => {
    const before = await monaco.getAttribute('data-uri');
    await page.evaluate((hash) => (location.hash = hash), writeShareFragment(files));
    await expect(monaco).not.toHaveAttribute('data-uri', before);
    const main = await monaco.getAttribute('data-uri');
    const uris = Object.keys(files).map((path) => new URL(path, main).href);
    const own = await library.evaluate(diagnose, uris);
    return { own, shown: await page.locator('.wb-status-error').allTextContents() };
  };
}

async function diagnose({ getTypeScriptWorker }, uris) {
  const service = await (await getTypeScriptWorker())();
  // The editor hands its files to the service once it has drawn the compiler's errors.
  for (let known = []; !uris.every((uri) => known.includes(uri));) {
    await new Promise(requestAnimationFrame);
    known = await service.getScriptFileNames();
  }
  const found = await Promise.all(
    uris.flatMap((uri) => [
      service.getSyntacticDiagnostics(uri),
      service.getSemanticDiagnostics(uri),
    ]),
  );
  return found.flat().map(({ messageText }) => messageText.messageText ?? messageText);
}

test('no solution has an error in Monaco', async ({ page }) => {
  test.setTimeout(600_000);
  const errorsIn = await startEditor(page);
  const mistake = expect.stringContaining('is not assignable');
  expect(
    await errorsIn({ 'main.ts': '', 'shop/cart.ts': "export const total: number = '';" }),
  ).toEqual({ own: [mistake], shown: [mistake] });

  for (const { id } of sampleOf(readCatalog().lessons.flatMap((lesson) => lesson.exercises))) {
    const { exercise } = await readBuilt(`workbenches/${id}.json`);
    expect.soft(await errorsIn(exercise.solution), id).toEqual({ own: [], shown: [] });
  }
});
