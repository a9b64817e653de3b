import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { failingMost, runFailures } from '../../shared/class-protocol/dashboard.ts';
import { Transport } from '../../shared/class-protocol/transport.ts';
import { openClass, report, until, withCode } from '../testing/classroom.ts';
import { outcome, testServer } from '../testing/test-server.ts';

async function classroom(options) {
  const server = await testServer(options);
  const room = await openClass(server);
  return { ...room, server, ada: await room.join('Ada') };
}

/** Returns once the server holds the learner's request. `next` is its answer. */
async function waiting({ server, instructor }, learner, lesson) {
  const tab = new AbortController();
  onTestFinished(() => tab.abort());
  const states = learner.watch(tab.signal, lesson);
  await states.next();
  const next = states.next().then(({ value }) => value);
  next.catch(() => {});
  // Only a held request keeps a learner online for a minute.
  await vi.waitFor(async () => {
    server.wait(60);
    expect((await instructor.dashboard()).online).toHaveProperty(learner.id);
  });
  return { next, close: () => tab.abort() };
}

describe('a waiting tab', () => {
  const help = { sequence: 1, request: { message: 'Why?' } };
  it.each([
    [
      'a vote',
      ({ change }) => change({ vote: { action: 'open', prediction: 'seams/guess' } }),
      { vote: { phase: 'open' } },
    ],
    [
      'an announcement',
      ({ change }) => change({ announcement: '<b>Break</b>' }),
      { announcement: { text: '<b>Break</b>' } },
    ],
    [
      'a reply and a new name',
      ({ instructor, ada }) =>
        instructor.changeLearner(ada.id, { version: 1, reply: 'Line 3', name: 'Ada L' }),
      { learner: { name: 'Ada L', reply: { text: 'Line 3' } } },
    ],
    ['a request from another tab', ({ ada }) => ada.setHelp(help), { helpSequence: 1 }],
  ])('is told of %s', async (_, act, expected) => {
    const room = await classroom();
    const { next } = await waiting(room, room.ada);
    await act(room);
    expect(await next).toMatchObject(expected);
  });

  it('is told of work on another device', async () => {
    const room = await classroom();
    const phone = await room.resume(await room.ada.resumeCode());
    const { next } = await waiting(room, phone);
    await room.ada.report([report(1)]);
    expect((await next).workVersion).toBe(1);
  });

  it.each([
    ['removed', ({ instructor, ada }) => instructor.removeLearner(ada.id)],
    ['signed-out', ({ instructor, ada }) => instructor.reissueResumeCode({ ...ada, version: 1 })],
    ['unauthorised', ({ instructor }) => instructor.deleteClass()],
  ])('is told that it is %s', async (code, act) => {
    const room = await classroom();
    const { next } = await waiting(room, room.ada);
    await act(room);
    expect(await outcome(next)).toBe(code);
  });

  it('is not held when enough tabs of its browser are', async () => {
    const room = await classroom({ limits: { waitingTabsOfDevice: 1 } });
    await waiting(room, room.ada);
    const transport = new Transport(room.server.url, room.ada.token);
    const { tag } = await transport.json('GET', '/me/changes');
    expect(await transport.json('GET', `/me/changes?tag=${tag}`)).toMatchObject({ crowded: true });
  });

  it('shows its learner as online on its lesson, until it closes', async () => {
    const room = await classroom();
    const { ada, instructor, server } = room;
    const bo = await room.join('Bo');
    const events = instructor.watch();
    await events.next();
    const tab = await waiting(room, ada, 'scopes');
    await waiting(room, bo, '<not a lesson>');
    const { online } = await until(events, (event) => event.online && bo.id in event.online);
    expect(online).toEqual({ [ada.id]: 'scopes', [bo.id]: null });
    tab.close();
    await vi.waitFor(async () => {
      server.wait(60);
      expect((await instructor.room()).online).toBe(1);
    });
  });

  it('keeps its learner on its lesson while a second device is on another page', async () => {
    const room = await classroom();
    const phone = await room.resume(await room.ada.resumeCode());
    await waiting(room, room.ada, 'scopes');
    await phone.watch(new AbortController().signal).next();
    expect((await room.instructor.dashboard()).online).toEqual({ [room.ada.id]: 'scopes' });
  });
});

it('keeps a reply until the learner asks anew, and refuses a repeat or a taken name', async () => {
  const { ada, instructor, join } = await classroom();
  await join('Bo');
  const change = (fields) => outcome(instructor.changeLearner(ada.id, fields));
  await ada.setHelp({ sequence: 1, request: { message: 'Why?' } });
  expect([
    await change({ version: 1, reply: 'Line 3' }),
    await change({ version: 1, reply: 'Line 3' }),
    await change({ version: 2, name: 'Bo' }),
    await change({ version: 2, reply: 'x'.repeat(501) }),
  ]).toEqual(['accepted', 'out-of-date', 'invalid', 'invalid']);
  await instructor.resolveHelp(ada.id, 1);
  expect((await ada.state()).learner).toMatchObject({ help: null, reply: { text: 'Line 3' } });
  const { learner } = await ada.setHelp({ sequence: 2, request: { message: 'And now?' } });
  expect(learner.reply).toBeNull();
});

it('projects only the code that the instructor has read', async () => {
  const { ada, instructor, change } = await classroom();
  const project = ({ codeHash }) =>
    change({ spotlight: { learnerId: ada.id, exercise: 'seams/1', codeHash } });
  await ada.report([report(1, withCode('read'))]);
  const read = await instructor.latestWork(ada.id);
  await ada.report([report(2, withCode('// by Ada'))]);
  await expect(project(read)).rejects.toThrow('Look at the newer work first');
  expect((await instructor.room()).spotlight).toBeNull();
  await ada.report([report(3, { status: 'stuck', ...withCode('read') })]);
  await project(read);
  expect((await instructor.room()).spotlight).toMatchObject(withCode('read'));
});

it('shows the room ticks and a still copy of chosen code, and never a name', async () => {
  const { ada, instructor, change } = await classroom();
  const rooms = instructor.watchRoom();
  expect((await rooms.next()).value).toMatchObject({ learners: 1, passed: {}, spotlight: null });
  await ada.report([report(1, withCode('chosen'))]);
  await change({ spotlight: { learnerId: ada.id, exercise: 'seams/1' } });
  await ada.report([report(2, { status: 'passed', ...withCode('typed later') })]);
  const room = await until(rooms, ({ passed }) => passed['seams/1'] === 1);
  expect(room.spotlight).toEqual({ exercise: 'seams/1', ...withCode('chosen') });
  expect(JSON.stringify(room)).not.toContain('Ada');

  await ada.leave();
  expect((await rooms.next()).value).toMatchObject({ learners: 0, spotlight: null });
  await instructor.deleteClass();
  expect((await rooms.next()).done).toBe(true);
});

it('sends a dashboard of the first release only the events that it knows', async () => {
  const { server, instructorKey, change, instructor } = await classroom();
  const events = new Transport(server.url, instructorKey).events('/class/events');
  await events.next();
  await change({ vote: { action: 'open', prediction: 'seams/guess' } });
  await instructor.deleteClass();
  expect((await Array.fromAsync(events)).map(({ type }) => type)).toEqual(['class', 'deleted']);
});

it('counts code that does not compile among the failures', async () => {
  const { ada, instructor } = await classroom();
  const work = { files: {}, results: { status: 'error', stale: false, checks: [] } };
  await ada.report([report(1, { work })]);
  expect(failingMost(await instructor.dashboard())).toEqual([
    { exercise: 'seams/1', check: runFailures.error, learnerIds: [ada.id] },
  ]);
});
