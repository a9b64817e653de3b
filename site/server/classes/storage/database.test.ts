import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Libsql from 'libsql';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { InstructorClient, LearnerClient } from '../../../shared/class-protocol/client.ts';
import { newSecret } from '../../../shared/class-protocol/secret.ts';
import { openClass, report, withCode } from '../../testing/classroom.ts';
import { outcome, temporaryFolder, testServer } from '../../testing/test-server.ts';
import { migrations } from './migrations.ts';
import { databaseFile, openDatabase } from './open-database.ts';

const sampleKeys = {
  instructor: 'f2957692c5e417ace18c5e1906298326',
  learner: '869e34a2215404441529d5a165e61644',
  removed: '9edfd88478d57feab4d1d86d3eb67cfd',
  secondDevice: '5c0e7a1f93b24d68a7f1c3e5b9d20486',
  resumeCode: 'XFWX-C5JL-HKMX-2927',
};

function copySample(version) {
  const folder = temporaryFolder();
  copyFileSync(
    new URL(`samples/version-${version}.db`, import.meta.url),
    join(folder, databaseFile),
  );
  return folder;
}

it.each(migrations.map((_, index) => index + 1))(
  'opens the sample of format %i',
  async (version) => {
    const { url } = await testServer({ dataDirectory: copySample(version) });
    const instructor = new InstructorClient(url, sampleKeys.instructor);
    const state = await new LearnerClient(url, sampleKeys.learner).state();
    expect(state).toMatchObject({
      class: { title: 'Monday', pointer: { lesson: 'scopes' }, solutionsHeld: true },
      learner: { name: 'Zoë', help: { message: 'Why?' } },
    });
    expect(await instructor.latestWork(state.learner.id, 'seams/1')).toMatchObject({
      status: 'stuck',
      failing: ['uses the clock'],
      ...withCode('console.log(1);'),
    });
    expect(await outcome(new LearnerClient(url, sampleKeys.removed).state())).toBe('removed');
  },
);

it('lets a member of format 1 go on, on another device too', async () => {
  const dataDirectory = copySample(1);
  const work = { files: { 'main.ts': 'zoë();' }, results: { status: 'passed', stale: false } };
  const old = new Libsql(join(dataDirectory, databaseFile));
  old
    .prepare(
      `INSERT INTO progress SELECT id, 'scopes/1', 5, 'passed', 0, 0, '[]', 9, 80, ? FROM learners`,
    )
    .run([JSON.stringify(work)]);
  old.close();

  const { url } = await testServer({ dataDirectory });
  const laptop = new LearnerClient(url, sampleKeys.learner);
  expect((await laptop.report([report(7)])).receipts[0].outcome).toBe('superseded');
  const phone = new LearnerClient(url, newSecret());
  expect((await phone.resume(await laptop.resumeCode())).workVersion).toBeGreaterThan(0);
  await phone.report([report(99, { exercise: 'scopes/1' })]);
  expect((await phone.savedWork()).exercises).toMatchObject([
    { exercise: 'scopes/1', status: 'passed', pass: { files: work.files } },
    { exercise: 'seams/1', status: 'stuck', draft: withCode('console.log(1);').work, pass: null },
  ]);

  // The rebuilt table still takes its rows with it.
  await new InstructorClient(url, sampleKeys.instructor).deleteClass();
  expect(readFileSync(join(dataDirectory, databaseFile)).includes('zoë();')).toBe(false);
});

it('reads all that format 2 added', async () => {
  const { url } = await testServer({ dataDirectory: copySample(2) });
  const phone = new LearnerClient(url, sampleKeys.secondDevice);
  expect(await phone.resumeCode()).toBe(sampleKeys.resumeCode);
  expect(await new LearnerClient(url, newSecret()).resume(sampleKeys.resumeCode)).toMatchObject({
    learner: { name: 'Zoë', reply: { text: 'Look at line 3.' } },
    announcement: { text: 'Break at ten' },
    vote: {
      prediction: 'scopes/guess',
      answer: { choice: 1 },
      tallies: [
        [1, 0, 0],
        [0, 1, 0],
      ],
    },
  });
  expect(await phone.savedWork()).toMatchObject({
    exercises: [
      { pass: withCode('passes();').work },
      { exercise: 'seams/1', earlier: [withCode('displaced();').work] },
    ],
    answers: [{ choice: 'two', correct: true }],
  });
  expect(await new InstructorClient(url, sampleKeys.instructor).room()).toMatchObject({
    spotlight: withCode('console.log(1);'),
  });
});

it.each(
  [
    ['is from a newer DI Lab', (path) => new Libsql(path).exec('PRAGMA user_version = 99')],
    ['belongs to another program', (path) => new Libsql(path).exec('PRAGMA application_id = 1')],
    ['is damaged', (path) => writeFileSync(path, 'not a database '.repeat(100))],
  ].map(([message, spoil]) => ({ message, spoil })),
)('leaves alone a file that $message', ({ message, spoil }) => {
  const folder = copySample(1);
  const path = join(folder, databaseFile);
  spoil(path);
  const before = readFileSync(path);
  expect(() => openDatabase(folder, 1e9)).toThrow(message);
  expect(readFileSync(path).equals(before)).toBe(true);
});

it('undoes a failed write without harming those that share its commit', async () => {
  const database = openDatabase(undefined, 1e9);
  await database.write(() => database.run('CREATE TABLE notes (text)'));
  const add = (text) =>
    database.write(() => {
      database.run('INSERT INTO notes VALUES (?)', text);
      if (text === 'bad') throw new Error('No.');
    });
  const results = await Promise.allSettled(['a', 'bad', 'b'].map(add));
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(database.rows('SELECT text FROM notes')).toEqual([{ text: 'a' }, { text: 'b' }]);
  database.close();
  await expect(add('late')).rejects.toThrow('closed');
});

describe('on disk', () => {
  it('holds no key, and nothing of a learner or class once deleted', async () => {
    const dataDirectory = temporaryFolder();
    const onDisk = (text) =>
      readdirSync(dataDirectory).some((name) =>
        readFileSync(join(dataDirectory, name)).includes(text),
      );
    const server = await testServer({ dataDirectory });
    const room = await openClass(server);
    const [ada, bo] = [await room.join('Ada-name'), await room.join('Bo-name')];
    await ada.report([report(1, withCode('ada-code '.repeat(2000)))]);
    await ada.report([report(2, withCode('ada-code'))]);
    await bo.report([report(1, withCode('bo-code'))]);
    const pass = { ...withCode('ada-pass').work, revision: 'r1', at: 1 };
    await ada.report([report(1, { exercise: 'seams/2', status: 'passed', pass })]);
    await room.instructor.changeLearner(ada.id, { version: 1, reply: 'ada-reply' });
    await room.change({ spotlight: { learnerId: ada.id, exercise: 'seams/1' } });
    const twin = await room.join('Twin');
    await twin.report([report(1, { work: { ...withCode('ada-earlier').work, at: 1 } })]);
    await room.instructor.mergeLearners(ada.id, twin.id);
    const texts = [
      'Ada-name',
      'ada-code',
      'ada-earlier',
      'ada-pass',
      'ada-reply',
      'Bo-name',
      'bo-code',
      'Monday',
    ];
    const keys = [server.operatorKey, room.instructorKey, ada.token, await ada.resumeCode()];
    expect([...texts, ...keys].filter(onDisk)).toEqual(texts);
    await ada.leave();
    expect(texts.filter(onDisk)).toEqual(['Bo-name', 'bo-code', 'Monday']);
    await room.instructor.deleteClass();
    expect(texts.filter(onDisk)).toEqual([]);
  });

  it('acknowledges nothing that does not fit, and recovers when room is made', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const limits = { databaseBytes: 280_000 };
    const room = await openClass(await testServer({ dataDirectory: temporaryFolder(), limits }));
    const [ada, bo] = [await room.join('Ada'), await room.join('Bo')];
    const share = (learner) => outcome(learner.report([report(1, withCode('x'.repeat(90_000)))]));
    expect([await share(ada), await share(bo)]).toEqual(['accepted', 'storage-full']);
    expect(await outcome(room.instructor.latestWork(bo.id))).toBe('not-found');
    await ada.leave();
    expect(await share(bo)).toBe('accepted');
  });
});

it('syncs commits and checkpoints all the way to the disk, on macOS too', () => {
  const database = openDatabase(temporaryFolder(), 1_000_000);
  onTestFinished(() => database.close());
  const expected = { synchronous: 2, fullfsync: 1, checkpoint_fullfsync: 1 };
  for (const [name, value] of Object.entries(expected)) {
    expect(database.row(`PRAGMA ${name}`)).toMatchObject({ [name]: value });
  }
});
