import { readFileSync } from 'node:fs';
import {
  contextProgram,
  fetchClassesProgram,
} from '../sandbox-runtime/libraries/testing/context-program.ts';
import { expect, test } from './stand-in/fixtures.ts';
import { inOtherBrowsers } from './support/other-browsers.ts';
import { Playground } from './support/playground.ts';

const template = (name) =>
  readFileSync(
    new URL(`../site/features/playground/templates/${name}/main.ts`, import.meta.url),
    'utf8',
  );

const brokenNest = `import { Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
class Mailer {}
@Injectable() class Signup { constructor(readonly mailer: Mailer) {} }
@Module({ providers: [Signup] }) class App {}
await NestFactory.createApplicationContext(App);`;

const compiledByAngular = `import '@angular/compiler';
import { Injectable } from '@angular/core';
@Injectable() class Clock {}
console.log(Injector.create({ providers: [Clock] }).get(Clock));
${template('angular')}`;

/** Unit tests compare the Node engine with plain Node. This compares an engine with the Node engine. */
async function expectSameLibraries(runCode) {
  const { printed } = await import('../sandbox-runtime/engines/testing/test-toolchain.ts');
  const others = ['inversify', 'tsyringe', 'awilix'].map(template);
  // A page may or may not put line breaks between the entries of its output.
  const parts = (text) => text.replaceAll('\n', '').split(';');
  for (const code of [contextProgram, fetchClassesProgram, compiledByAngular, ...others]) {
    const [{ output, problems }, expected] = await Promise.all([runCode(code), printed(code)]);
    expect.soft(parts(output), problems).toEqual(parts(expected.join('')));
  }
  const { problems } = await runCode(brokenNest);
  expect(problems).toMatch(
    /can't resolve dependencies of the Signup \(\?\).*common-errors.*main\.ts:6/s,
  );
}

for (const engine of ['worker', 'webcontainer']) {
  test(`every library runs as on the Node engine: ${engine}`, async ({ page, standIn }) => {
    const playground = await Playground.open(page, { engine });
    await expectSameLibraries(async (code) => {
      await playground.runCode(code);
      await playground.expectEngine(engine);
      const problems = await playground.root.locator('.wb-problem').allTextContents();
      return { output: await playground.log.textContent(), problems: problems.join() };
    });
    expect(standIn.count('writeFile') > 0).toBe(engine === 'webcontainer');
  });
}

inOtherBrowsers((test) => {
  test('every library runs as on the Node engine', async ({ tab }) => {
    await tab.goto('playground/?editor=plain');
    await expectSameLibraries((code) => tab.runCode(code));
  });
});

test('a library is fetched when it is imported, again after a failure, and has its types', async ({
  page,
  context,
}) => {
  // Playwright does not see what a shared worker fetches, so the page gets a compiler of its own.
  await page.addInitScript(() => delete globalThis.SharedWorker);
  const fetched = new Set();
  context.on('request', (request) => fetched.add(/\/library-([\w-]+)\./.exec(request.url())?.[1]));
  const libraries = () => [...fetched].filter(Boolean).sort();
  const playground = await Playground.open(page, { engine: 'worker' });
  expect(await playground.runCode("console.log('no library');")).toBe('passed');
  expect(libraries()).toEqual([]);

  await page.route('**/library-awilix-code*', (route) => route.abort(), { times: 1 });
  await playground.runCode(template('awilix'));
  await expect(playground.root).toContainText('The library awilix could not be downloaded.');
  expect(await playground.run()).toBe('passed');
  expect(libraries()).toEqual(['awilix-code', 'awilix-types']);

  await page.goto('playground/?editor=rich&engine=worker');
  await page.locator('.monaco-editor[data-uri]').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('container.hasReg');
  await expect(page.locator('.suggest-widget')).toContainText('hasRegistration');
  await expect(page.locator('.wb-status-error')).toContainText('AwilixContainer');
});
