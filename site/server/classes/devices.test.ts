import { describe, expect, it } from 'vitest';
import { LearnerClient, lookUpResumeCode } from '../../shared/class-protocol/client.ts';
import { serverForCode } from '../../shared/class-protocol/discovery.ts';
import { classRates } from '../../shared/class-protocol/limits.ts';
import { newSecret } from '../../shared/class-protocol/secret.ts';
import { openClass, report } from '../testing/classroom.ts';
import { outcome, testServer } from '../testing/test-server.ts';

const minute = 60_000;
const year = 365 * 24 * 60 * minute;

async function twoDevices(options) {
  const server = await testServer(options);
  const room = await openClass(server);
  const laptop = await room.join('Ada');
  const resumeCode = await laptop.resumeCode();
  return { ...room, server, laptop, resumeCode, phone: await room.resume(resumeCode) };
}

/** Reports code that was written `age` ago, from a device whose clock is `skew` ahead. */
function write(device, sequence, text, { age = 0, skew = 0, passes = false, ...fields } = {}) {
  const now = Date.now() + skew;
  const work = { files: { 'main.ts': text }, revision: 'r1', at: now - age };
  const pass = passes ? { status: 'passed', pass: work } : {};
  return device.report([report(sequence, { work, ...pass, ...fields })], now);
}

async function held(device) {
  const [{ status, draft, pass }] = (await device.savedWork()).exercises;
  return [status, draft?.files['main.ts'], pass?.files['main.ts']];
}

async function earlier(device) {
  const [saved] = (await device.savedWork()).exercises;
  return saved.earlier.map(({ files }) => files['main.ts']);
}

describe('a resume code', () => {
  it('adds a device to the same learner, however it is typed and while joining is closed', async () => {
    const { server, laptop, phone, resumeCode, change, instructor } = await twoDevices({
      codePrefix: 'B',
    });
    expect(resumeCode).toMatch(/^B(-\w{4}){4}$/);
    expect(serverForCode([{ codePrefix: '' }, { codePrefix: 'B' }], resumeCode).codePrefix).toBe(
      'B',
    );
    await change({ joiningOpen: false });
    const typed = resumeCode.toLowerCase().replaceAll('-', ' ');
    expect(await lookUpResumeCode(server.url, typed)).toMatchObject({ name: 'Ada' });
    const tablet = new LearnerClient(server.url, newSecret());
    expect(await tablet.resume(typed)).toEqual(await tablet.resume(typed));
    for (const device of [laptop, phone, tablet]) {
      expect((await device.state()).learner.id).toBe(laptop.id);
      expect(await device.resumeCode()).toBe(resumeCode);
    }
    expect((await instructor.dashboard()).learners).toHaveLength(1);
  });

  it('is the only way in: not a name, a join code or the token of another learner', async () => {
    const { laptop, join, resume, code, resumeCode } = await twoDevices();
    await write(laptop, 1, 'mine');
    const namesake = await join('Ada');
    expect((await namesake.savedWork()).exercises).toEqual([]);
    const attempts = [resume('Ada'), resume(code), namesake.resume(resumeCode)];
    expect(await Promise.all(attempts.map(outcome))).toEqual(['invalid', 'invalid', 'invalid']);
  });

  it('cannot be guessed at speed', async () => {
    const { server, resumeCode, phone } = await twoDevices();
    const lookUp = (code) => outcome(lookUpResumeCode(server.url, code));
    const { burst } = classRates.wrongResumeCodes;
    const guesses = await Promise.all(Array.from({ length: burst }, () => lookUp('C'.repeat(16))));
    expect(new Set(guesses)).toEqual(new Set(['unknown-code']));
    expect([await lookUp(resumeCode), await outcome(phone.state())]).toEqual([
      'throttled',
      'accepted',
    ]);
    server.wait(1);
    expect(await lookUp(resumeCode)).toBe('accepted');
  });

  it('can be reissued, which shuts out the old code and every device but keeps the work', async () => {
    const { laptop, phone, resumeCode, resume, instructor } = await twoDevices();
    await write(laptop, 1, 'done', { passes: true });
    const reissue = () => instructor.reissueResumeCode({ id: laptop.id, version: 1 });
    const newCode = await reissue();
    const refused = [reissue(), resume(resumeCode), laptop.state(), phone.resume(newCode)];
    expect(await Promise.all(refused.map(outcome))).toEqual([
      'out-of-date',
      'unknown-code',
      'signed-out',
      'signed-out',
    ]);
    const tablet = await resume(newCode);
    await tablet.report([report(1)]);
    expect(await held(tablet)).toEqual(['passed', 'done', 'done']);
  });

  it('signs out the oldest device past the limit, and ends with leaving', async () => {
    const { laptop, phone, resume, resumeCode } = await twoDevices({
      limits: { devicesOfLearner: 2, joinsInClass: 4 },
    });
    const states = (...devices) => Promise.all(devices.map((device) => outcome(device.state())));
    const tablet = await resume(resumeCode);
    expect(await states(laptop, phone)).toEqual(['signed-out', 'accepted']);
    await phone.signOut();
    expect(await states(phone, tablet)).toEqual(['signed-out', 'accepted']);
    const last = await resume(resumeCode);
    expect(await outcome(resume(resumeCode))).toBe('full');
    await last.leave();
    expect(await states(tablet, last)).toEqual(['left', 'left']);
    expect(await outcome(resume(resumeCode))).toBe('unknown-code');
  });
});

describe('reports from two devices', () => {
  it.each([0, year, -year])('keep the tick and the newest code, %i ms apart', async (skew) => {
    const { laptop, phone } = await twoDevices();
    await write(laptop, 1, 'passes', { age: 3 * minute, passes: true });
    const pass = { files: { 'main.ts': 'passes' }, revision: 'r1', at: Date.now() - 3 * minute };
    await write(laptop, 2, 'tidier', { age: 2 * minute, status: 'passed', pass });

    const sequence = skew > 0 ? Date.now() + skew : 1;
    await phone.report([report(sequence)]);
    const { receipts } = await write(phone, sequence + 1, 'stale', { age: 9 * minute, skew });
    expect(receipts[0].outcome).toBe('superseded');
    expect(await held(laptop)).toEqual(['passed', 'tidier', 'passes']);

    await write(phone, sequence + 2, 'newer', { age: minute, skew });
    expect(await held(laptop)).toEqual(['passed', 'newer', 'passes']);
    await write(laptop, 3, 'newest', { status: 'passed', pass });
    expect(await held(phone)).toEqual(['passed', 'newest', 'passes']);

    const [{ draft }] = (await phone.savedWork(0, () => Date.now() + skew)).exercises;
    expect(Math.abs(draft.at - (Date.now() + skew))).toBeLessThan(minute);
  });

  it('take code that is dated in the future only once it is seen to change', async () => {
    const { laptop, phone } = await twoDevices();
    await write(laptop, 1, 'newer', { age: minute });
    await write(phone, 1, 'stale', { age: -year });
    await write(phone, 2, 'stale', { age: -year, solutionViewed: true });
    expect(await held(laptop)).toEqual(['working', 'newer', undefined]);
    await write(phone, 3, 'edited', { age: -year });
    expect(await held(laptop)).toEqual(['working', 'edited', undefined]);
  });

  it('do not lose the results when fetched code is sent back', async () => {
    const { laptop, phone, instructor } = await twoDevices();
    await write(laptop, 1, 'same', { age: minute, status: 'stuck', failing: ['a'] });
    await write(phone, 1, 'same');
    expect(await instructor.latestWork(laptop.id)).toMatchObject({
      status: 'stuck',
      failing: ['a'],
    });
  });

  it('lose a tick only when every device that gave it takes it back', async () => {
    const { laptop, phone } = await twoDevices();
    await write(laptop, 1, 'second', { age: minute, passes: true });
    await write(phone, 1, 'first', { age: 2 * minute, passes: true });
    await write(laptop, 2, 'third');
    expect(await held(laptop)).toEqual(['passed', 'third', 'second']);
    await write(phone, 2, 'first', { age: 2 * minute });
    expect(await held(laptop)).toEqual(['working', 'third', undefined]);
  });

  it('lose the tick of a signed-out device when another takes its own back', async () => {
    const { laptop, phone } = await twoDevices();
    for (const device of [laptop, phone]) await write(device, 1, 'passes', { passes: true });
    await laptop.signOut();
    await write(phone, 2, 'edited');
    await write(phone, 3, 'edited again');
    expect((await held(phone))[0]).toBe('working');
  });

  it('lose the tick of a signed-out device when its code fails, but not other code', async () => {
    const { laptop, phone } = await twoDevices();
    await write(laptop, 1, 'passed once', { passes: true });
    await laptop.signOut();
    const statusAfterFailing = async (sequence, text) => {
      const results = { status: 'failed', stale: false, checks: [] };
      await phone.report([report(sequence, { work: { files: { 'main.ts': text }, results } })]);
      return (await held(phone))[0];
    };
    expect(await statusAfterFailing(1, 'other')).toBe('passed');
    expect(await statusAfterFailing(2, 'passed once')).toBe('working');
  });

  it.each([
    ['past the quota', 2_000],
    ['left out for its size', 0],
  ])('keep the stored code as an earlier version if newer code is %s', async (_, length) => {
    const { server, laptop, phone, instructor, resume, resumeCode } = await twoDevices({
      limits: { learnerWorkBytes: 1_500 },
    });
    await write(laptop, 1, 'stored', { age: 2 * minute });
    if (length === 0) await laptop.report([report(2)]);
    else await write(phone, 1, 'x'.repeat(length), { age: minute });
    // A device that has fetched the stored code sends it back.
    await write(await resume(resumeCode), 1, 'stored', { age: 2 * minute });
    expect(await instructor.latestWork(laptop.id)).toMatchObject({ hasWork: false, work: null });
    expect(await held(phone)).toEqual(['working', undefined, undefined]);
    expect(await earlier(phone)).toEqual(['stored']);

    server.wait(1);
    await write(laptop, 3, 'fits');
    expect([await held(phone), await earlier(phone)]).toEqual([['working', 'fits', undefined], []]);
  });

  it('keep the code that passed from a page that does not name it', async () => {
    const { laptop } = await twoDevices();
    const results = { status: 'passed', stale: false, checks: [] };
    const send = (sequence, text, stale) => {
      const work = { files: { 'main.ts': text }, results: { ...results, stale } };
      return laptop.report([report(sequence, { status: 'passed', work })]);
    };
    await send(1, 'passes', false);
    await send(2, 'edited', true);
    expect(await held(laptop)).toEqual(['passed', 'edited', 'passes']);
  });

  it('count the code that passed against the limit', async () => {
    const { laptop } = await twoDevices({ limits: { learnerWorkBytes: 1_500 } });
    const text = 'x'.repeat(500);
    await write(laptop, 1, text, { passes: true });
    const { receipts } = await write(laptop, 1, text, { exercise: 'seams/2' });
    expect(receipts[0].outcome).toBe('stored-without-work');
  });

  it('tell only the other device that there is something to fetch', async () => {
    const { laptop, phone } = await twoDevices();
    expect((await write(laptop, 1, 'a')).workVersion).toBe(0);
    const { workVersion } = await phone.savedWork();
    expect((await phone.state()).workVersion).toBe(workVersion);
    await write(laptop, 1, 'b', { exercise: 'seams/2' });
    expect((await phone.state()).workVersion).not.toBe(workVersion);
    expect((await phone.savedWork(workVersion)).exercises).toMatchObject([{ exercise: 'seams/2' }]);
    // As after a restored backup.
    expect((await phone.savedWork(999)).exercises).toHaveLength(2);
  });
});

it('merges two learners into the best of both, whose devices and codes all go on', async () => {
  const { laptop, resumeCode, join, resume, instructor } = await twoDevices();
  const twin = await join('ada');
  const twinCode = await twin.resumeCode();
  await write(twin, 5, 'passes', { age: minute, passes: true, solutionViewed: true });
  await write(laptop, 1, 'newer');
  await write(twin, 1, 'only here', { exercise: 'seams/2' });
  await twin.setHelp({ sequence: 7, request: { message: 'Help' } });
  const { workVersion } = await twin.savedWork();

  await instructor.mergeLearners(laptop.id, twin.id);
  const merged = await instructor.dashboard();
  await instructor.mergeLearners(laptop.id, twin.id);
  await write(twin, 5, 'a late repeat');
  expect((await instructor.dashboard()).learners).toEqual(merged.learners);
  expect(merged.learners).toMatchObject([
    { name: 'Ada', help: { message: 'Help' }, exercises: { 'seams/1': { solutionViewed: true } } },
  ]);
  expect((await twin.savedWork(workVersion)).exercises).toHaveLength(2);
  await write(laptop, 2, 'newest');
  for (const device of [laptop, twin, await resume(resumeCode), await resume(twinCode)]) {
    expect((await device.state()).learner.id).toBe(laptop.id);
    expect(await held(device)).toEqual(['passed', 'newest', 'passes']);
  }
  expect(await outcome(instructor.mergeLearners(laptop.id, laptop.id))).toBe('invalid');
  expect(await outcome(instructor.mergeLearners(twin.id, laptop.id))).toBe('not-found');
});

it('keeps the drafts that merges displace, up to a limit and within the quota', async () => {
  const limits = { mergedDrafts: 2, learnerWorkBytes: 1_500 };
  const { laptop, join, instructor } = await twoDevices({ limits });
  const long = 'x'.repeat(1_000);
  await write(laptop, 1, 'oldest', { age: 9 * minute });
  for (const [index, text] of [long, 'b', long, 'newest', 'newest'].entries()) {
    const twin = await join('Ada');
    await write(twin, 1, text, { age: (8 - index) * minute });
    await instructor.mergeLearners(laptop.id, twin.id);
  }
  expect([(await held(laptop))[1], await earlier(laptop)]).toEqual(['newest', [long, 'b']]);
  const { receipts } = await write(laptop, 1, long, { exercise: 'seams/2' });
  expect(receipts[0].outcome).toBe('stored-without-work');
});
