import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { InstructorClient, LearnerClient } from '../shared/class-protocol/client.ts';
import { findClassServers } from '../shared/class-protocol/discovery.ts';
import { openClass, report, withCode } from '../server/testing/classroom.ts';
import { commandLine, spawnServer, withoutSqlite } from './testing/server-process.ts';
import { writeSmallSite } from '../server/testing/small-site.ts';
import { temporaryFolder, testServer } from '../server/testing/test-server.ts';

const diLab = (args, env) =>
  promisify(execFile)(process.execPath, [commandLine, ...args], {
    env: { ...process.env, ...env },
  }).catch((failure) => failure);

async function serve(folder, data) {
  const server = await spawnServer([
    '--site',
    writeSmallSite(folder),
    '--data',
    join(folder, data),
  ]);
  onTestFinished(() => server.stop());
  return server;
}

it('has help and a version', async () => {
  expect((await diLab(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect((await diLab(['serve', '--help'])).stdout).toContain('--data <folder>');
});

it('explains, without a stack, why it cannot serve', async () => {
  const { port, folder, siteDirectory } = await testServer();
  const cases = [
    [[`--port=${port}`], `Port ${port} is already in use`],
    [['--port=80a'], 'whole number from 0 to 65535'],
    [['--port=65536'], 'whole number from 0 to 65535'],
    [['--host='], 'must not be empty'],
    [['--data', join(siteDirectory, 'index.html/data')], 'Cannot write to the data folder'],
    [['--site', join(folder, 'none')], 'There is no built site'],
    [[], 'DI_LAB_OPERATOR_KEY must be 32', { DI_LAB_OPERATOR_KEY: 'secret' }],
    [[], 'Set it to "on" or "off"', { DI_LAB_WEBCONTAINERS: 'no' }],
  ];
  const usual = ['serve', '--port=0', '--site', siteDirectory, '--data', join(folder, 'data')];
  for (const [args, message, env] of cases) {
    const { code, stderr } = await diLab([...usual, ...args], env);
    expect(stderr).toContain(message);
    expect([code, stderr.trim().split('\n').length]).toEqual([1, 1]);
  }
});

it('keeps everything it acknowledged when it is killed in the middle of writing', async () => {
  const folder = temporaryFolder();
  const first = await serve(folder, 'data');
  const room = await openClass(first);
  const learners = await Promise.all(Array.from({ length: 10 }, (_, n) => room.join(`L${n}`)));
  const resumeCode = await learners[0].resumeCode();
  await room.change({ vote: { action: 'open', prediction: 'seams/guess' } });
  const { vote } = await learners[0].state();
  await learners[0].vote({ vote: vote.id, round: 1, choice: 2, sequence: 1 });
  const acknowledged = learners.map(() => 0);
  await Promise.allSettled(
    learners.map(async (learner, n) => {
      for (let sequence = 1; ; sequence++) {
        await learner.report([report(sequence, withCode(`// ${sequence}`))]);
        acknowledged[n] = sequence;
        if (sequence === 20) await first.stop('SIGKILL');
      }
    }),
  );
  expect(acknowledged).toContain(20);

  const second = await serve(folder, 'data');
  const instructor = new InstructorClient(second.url, room.instructorKey);
  const resumed = await new LearnerClient(second.url, 'a'.repeat(32)).resume(resumeCode);
  expect(resumed.vote).toMatchObject({ phase: 'open', answer: { choice: 2 } });
  for (const [n, { id, token }] of learners.entries()) {
    expect((await new LearnerClient(second.url, token).state()).learner.id).toBe(id);
    if (acknowledged[n] === 0) continue;
    const { sequence, work } = await instructor.latestWork(id);
    expect(sequence).toBeGreaterThanOrEqual(acknowledged[n]);
    expect(work.files['main.ts']).toBe(`// ${sequence}`);
  }
});

it('backs up a running server to a file that another can start from', async () => {
  const folder = temporaryFolder();
  const live = await serve(folder, 'data');
  const room = await openClass(live);
  await (await room.join('Ada')).report([report(1, withCode('kept'))]);
  mkdirSync(join(folder, 'restored'));
  const backUp = () =>
    diLab(['backup', join(folder, 'restored/classes.db'), '--data', join(folder, 'data')]);
  expect((await backUp()).stdout).toContain('Wrote');
  expect((await backUp()).stderr).toContain('exists');

  const restored = await serve(folder, 'restored');
  const dashboard = await new InstructorClient(restored.url, room.instructorKey).dashboard();
  // Who is online is not stored.
  expect(dashboard).toEqual({ ...(await room.instructor.dashboard()), online: {} });

  await room.instructor.watch().next();
  expect(await live.stop(), 'a clean exit with a dashboard open').toBe(0);
});

it('serves the course without a SQLite driver, and says why classes are off', async () => {
  const folder = temporaryFolder();
  const data = join(folder, 'data');
  const server = await spawnServer(
    ['--site', writeSmallSite(folder), '--data', data],
    withoutSqlite,
  );
  onTestFinished(() => server.stop());
  const reason = 'The SQLite driver (libsql) cannot be loaded on';

  expect((await fetch(server.url)).status).toBe(200);
  expect(server.output).toContain(`Live classes are off. ${reason}`);
  expect(server.operatorKey).toBeUndefined();
  await expect(findClassServers(server.url)).rejects.toThrow(reason);
  await expect(new LearnerClient(server.url, 'token').state()).rejects.toThrow(reason);
  expect(existsSync(data)).toBe(false);
  expect(await server.stop()).toBe(0);

  writeFileSync(join(folder, 'classes.db'), '');
  const { code, stderr } = await diLab(
    ['backup', join(folder, 'copy'), '--data', folder],
    withoutSqlite,
  );
  expect(stderr).toContain(`error: ${reason}`);
  expect([code, stderr.trim().split('\n').length]).toEqual([1, 1]);
});
