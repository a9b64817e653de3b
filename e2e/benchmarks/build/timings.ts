import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { WorkbenchPage } from '../../support/workbench.ts';

const secondsSince = (start) => (performance.now() - start) / 1000;

export async function timeBuild([program, ...args], options) {
  const start = performance.now();
  const { stdout } = await promisify(execFile)(program, args, options);
  return { seconds: secondsSince(start), ran: /Ran the code of (\d+ of \d+)/.exec(stdout)?.[1] };
}

/** From the command to a lesson's text, to its buttons working, and to its first Check's verdict. */
export async function timeDev([program, ...args], options, browser) {
  const page = await browser.newPage();
  page.setDefaultTimeout(180_000);
  const start = performance.now();
  const server = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(server, 'close');
  try {
    const lesson = `${await addressOf(server)}/lessons/lifetimes/?engine=worker`;
    // Vite may reload the page once, before it has loaded.
    await page.goto(lesson, { waitUntil: 'commit' });
    await page.getByRole('heading', { name: 'Lifetimes', level: 1 }).waitFor();
    const shown = secondsSince(start);
    await page.waitForFunction(
      () => document.readyState === 'complete' && !document.querySelector('astro-island[ssr]'),
    );
    const seconds = secondsSince(start);
    const verdict = await new WorkbenchPage(page, 'lifetimes/pick-lifetimes').check();
    if (verdict !== 'failed') throw new Error(`The starter's Check ended with "${verdict}".`);
    return { shown, seconds, checked: secondsSince(start) };
  } finally {
    await page.close();
    server.kill('SIGINT');
    await closed;
  }
}

function addressOf(server) {
  let output = '';
  return new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error(`The dev server ended:\n${output}`)));
    server.stdout.on('data', (text) => {
      const address = /http:\/\/[\w.]+:\d+(?=\/)/.exec((output += text));
      if (address) resolve(address[0]);
    });
  });
}
