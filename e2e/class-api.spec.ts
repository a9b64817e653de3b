import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { startServer } from '../site/server/start-server.ts';
import { openClass, report } from '../site/server/testing/classroom.ts';
import { writeSmallSite } from '../site/server/testing/small-site.ts';
import { lanHost } from './support/browser.ts';
import { expect, test } from './support/fixtures.ts';
import { serveOnLoopback } from './support/loopback-server.ts';

async function bundleProtocol() {
  const contents = ['client', 'discovery', 'secret']
    .map((name) => `export * from './${name}.ts';`)
    .join('\n');
  const stdin = {
    contents,
    resolveDir: join(import.meta.dirname, '../site/shared/class-protocol'),
  };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    write: false,
    globalName: 'protocol',
  });
  return outputFiles[0].text;
}

test('a page on a static host reaches the right one of two class servers', async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'di-lab-split-'));
  const servers = [];
  const host = await serveOnLoopback((request, response) => {
    const isList = request.url === '/class-servers.json';
    response.writeHead(200, {
      'Content-Type': isList ? 'application/json' : 'text/html',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(isList ? JSON.stringify({ version: 1, servers }) : '<title>Static</title>');
  });
  const publicUrl = `http://${lanHost}:${host.port}/`;
  const siteDirectory = writeSmallSite(folder);
  const [a, b] = await Promise.all(
    ['A', 'B'].map((codePrefix) => startServer({ siteDirectory, publicUrl, codePrefix })),
  );
  servers.push({ url: a.url, codePrefix: 'A' }, { url: b.url, codePrefix: 'B' });

  try {
    const { code, instructorKey } = await openClass(b);
    await page.goto(publicUrl);
    await page.addScriptTag({ content: await bundleProtocol() });
    const seen = await page.evaluate(
      async ({ code, instructorKey, first }) => {
        const { findClassServers, serverForCode, InstructorClient, LearnerClient, newSecret } =
          window.protocol;
        const { url } = serverForCode(await findClassServers(location.href), code);
        const instructor = new InstructorClient(url, instructorKey);
        const learner = new LearnerClient(url, newSecret());
        const steps = {
          snapshot: () => learner.join({ code, name: 'Ada' }),
          learner: () => learner.report([first]),
          progress: () => instructor.deleteClass(),
        };
        const types = [];
        for await (const { type } of instructor.watch()) {
          if (type !== 'summary') types.push(type);
          await steps[type]?.();
        }
        return { types, afterwards: await learner.state().catch((error) => error.code) };
      },
      { code, instructorKey, first: report(1) },
    );
    expect(seen).toEqual({
      types: ['snapshot', 'learner', 'progress', 'deleted'],
      afterwards: 'unauthorised',
    });
  } finally {
    await Promise.all([a, b, host].map((server) => server.close()));
    rmSync(folder, { recursive: true });
  }
});
