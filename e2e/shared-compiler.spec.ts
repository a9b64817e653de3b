import { expect, test } from './support/fixtures.ts';
import { Playground } from './support/playground.ts';
import { endSharedWorkers, sharedWorkerIds } from './support/shared-workers.ts';

test('one compiler serves page after page, and a page carries on if it dies', async ({
  page,
  browser,
}) => {
  const ownCompilers = () => page.workers().filter((it) => it.url().includes('typescript.worker'));
  async function openAndRun(text) {
    await page.goto('course/');
    const playground = await Playground.open(page, { engine: 'worker' });
    expect(await playground.runCode(`console.log('${text}' satisfies string);`)).toBe('passed');
    await expect(playground.log).toHaveText(text);
    expect(ownCompilers()).toEqual([]);
    return playground;
  }

  await page.clock.install();
  await openAndRun('first');
  const ids = await sharedWorkerIds(browser);
  expect(ids).not.toEqual([]);
  const playground = await openAndRun('second');
  expect(ids).toEqual(expect.arrayContaining(await sharedWorkerIds(browser)));

  await endSharedWorkers(browser);
  await expect.poll(() => sharedWorkerIds(browser)).toEqual([]);
  await playground.write({ 'main.ts': "console.log('third');" });
  await playground.button('Run').click();
  await playground.expectStatus('running');
  await page.clock.fastForward(8000);
  await playground.expectStatus('passed');
  await expect(playground.log).toHaveText('third');
  expect(ownCompilers()).toHaveLength(1);

  await openAndRun('fourth');
});
