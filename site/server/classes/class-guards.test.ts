import { describe, expect, it } from 'vitest';
import {
  InstructorClient,
  LearnerClient,
  lookUpClass,
  OperatorClient,
} from '../../shared/class-protocol/client.ts';
import { classLimits, classRates } from '../../shared/class-protocol/limits.ts';
import { batchReports } from '../../shared/class-protocol/reports.ts';
import { newSecret } from '../../shared/class-protocol/secret.ts';
import { openClass, report, withCode } from '../testing/classroom.ts';
import { outcome, testServer } from '../testing/test-server.ts';

const json = { 'Content-Type': 'application/json' };

async function repeat(times, request) {
  const outcomes = [];
  for (let n = 0; n < times; n++) outcomes.push(await outcome(request()));
  return new Set(outcomes);
}

describe('isolation', () => {
  it('lets each key do only what its role may', async () => {
    const server = await testServer();
    const room = await openClass(server);
    const ada = await room.join('Ada');
    const code = await ada.resumeCode();
    const keys = {
      learner: ada.token,
      instructor: room.instructorKey,
      operator: server.operatorKey,
    };
    const requests = {
      learner: (key, client = new LearnerClient(server.url, key)) => [
        client.state(),
        client.report([report(1)]),
        client.setHelp({ sequence: 1, request: null }),
        client.watch(new AbortController().signal).next(),
        client.savedWork(),
        client.resumeCode(),
        client.reportAnswers([{ prediction: 'seams/guess', revision: 'r1', choice: 'one', at: 1 }]),
        client.vote({ vote: 'a', round: 1, choice: 0, sequence: 1 }),
        client.signOut(),
        client.leave(),
      ],
      instructor: (key, client = new InstructorClient(server.url, key)) => [
        client.dashboard(),
        client.watch().next(),
        client.csv(),
        client.change({ version: 1 }),
        client.latestWork(ada.id),
        client.answersOf(ada.id),
        client.resolveHelp(ada.id, 1),
        client.room(),
        client.watchRoom().next(),
        client.codeZip(),
        client.changeLearner(ada.id, { version: 1, name: 'Eve' }),
        client.reissueResumeCode({ id: ada.id, version: 1 }),
        client.mergeLearners(ada.id, 'other'),
        client.removeLearner(ada.id),
        client.deleteClass(),
      ],
      operator: (key, client = new OperatorClient(server.url, key)) => [
        client.classes(),
        client.createClass({ title: 'Mine', track: 'short' }),
        client.replaceInstructorKey(room.id),
      ],
    };
    for (const [role, send] of Object.entries(requests)) {
      for (const key of [...Object.values(keys), '', room.pass, ada.id, code, 'clé’']) {
        server.wait(60);
        if (key === keys[role]) continue;
        expect(new Set(await Promise.all(send(key).map(outcome)))).toEqual(
          new Set(['unauthorised']),
        );
      }
    }
  });

  it("lets no instructor touch another class's learner", async () => {
    const server = await testServer();
    const [mine, theirs] = [await openClass(server), await openClass(server)];
    const [eve, ada] = [await mine.join('Eve'), await theirs.join('Ada')];
    await ada.report([report(1, withCode('secret'))]);
    const before = await ada.state();
    const attempts = [
      mine.instructor.changeLearner(ada.id, { version: 1, reply: 'Hello' }),
      mine.instructor.reissueResumeCode({ id: ada.id, version: 1 }),
      mine.instructor.mergeLearners(ada.id, eve.id),
      mine.change({ spotlight: { learnerId: ada.id, exercise: 'seams/1' } }),
    ];
    expect(new Set(await Promise.all(attempts.map(outcome)))).toEqual(new Set(['not-found']));
    await mine.instructor.mergeLearners(eve.id, ada.id);
    expect((await eve.savedWork()).exercises).toEqual([]);

    await mine.change({ vote: { action: 'open', prediction: 'seams/guess' }, announcement: 'Hi' });
    const { vote } = await eve.state();
    expect(await ada.vote({ vote: vote.id, round: 1, choice: 0, sequence: 1 })).toEqual(before);
    expect((await mine.instructor.room()).vote.answered).toBe(0);
  });

  it('keeps one class out of another, and one learner out of another', async () => {
    const server = await testServer();
    const [mine, theirs] = [await openClass(server), await openClass(server)];
    const events = mine.instructor.watch();
    await events.next();
    const [ada, bo] = [await theirs.join('Ada'), await theirs.join('Bo')];
    await ada.report([report(1, withCode('private'))]);
    await ada.setHelp({ sequence: 1, request: { message: '' } });

    expect(await outcome(mine.instructor.latestWork(ada.id))).toBe('not-found');
    expect(await outcome(mine.instructor.answersOf(ada.id))).toBe('not-found');
    await mine.instructor.resolveHelp(ada.id, 1);
    await mine.instructor.removeLearner(ada.id);
    expect(await outcome(ada.join({ code: mine.code, name: 'Ada' }))).toBe('invalid');
    await mine.instructor.deleteClass();
    expect(await Array.fromAsync(events)).toEqual([{ type: 'deleted' }]);

    const answer = await bo.report([report(2, { learnerId: ada.id })]);
    expect(JSON.stringify(answer)).not.toContain(ada.id);
    expect((await ada.state()).learner.help).not.toBeNull();
    expect(await theirs.instructor.latestWork(ada.id)).toMatchObject(withCode('private'));
  });
});

describe('limits', () => {
  it('refuses a bad name with the reason', async () => {
    const { join } = await openClass(await testServer());
    await expect(join('x'.repeat(41))).rejects.toThrow('The name may have at most 40 characters.');
    for (const blank of ['', ' ', '\u200B', '\u3164']) {
      await expect(join(blank)).rejects.toThrow('must not be blank');
    }
    for (const name of ['a\nb', 'a\0b', 'a\u202Eb', '\ud800']) {
      await expect(join(name)).rejects.toThrow('control characters');
    }
    for (const name of ['𠮷'.repeat(40), "<img src=x> O'Neil", '👩‍💻']) {
      expect((await (await join(name)).state()).learner.name).toBe(name);
    }
  });

  it('refuses a body that is malformed or too large, and stores none of it', async () => {
    const server = await testServer();
    const room = await openClass(server);
    const ada = await room.join('Ada');
    const post = async (body, headers) => {
      const all = { ...json, Authorization: `Bearer ${ada.token}`, ...headers };
      const { text } = await server.send('/api/v1/me/reports', {
        method: 'POST',
        headers: all,
        body,
      });
      return JSON.parse(text).error.message;
    };
    const huge = ' '.repeat(classLimits.bodyBytes + 1);
    expect(await post(huge)).toContain('at most 512000 bytes');
    expect(await post(huge, { 'Transfer-Encoding': 'chunked' })).toContain('at most 512000 bytes');
    expect(await post('{"reports":')).toContain('not complete JSON');
    expect(await post('null')).toContain('expected object');
    expect(await post('{}', { 'Content-Type': 'text/plain' })).toContain('application/json');
    await expect(ada.report([report(1), report(0.5)])).rejects.toThrow('reports.1.sequence');
    await expect(ada.report([report(1, withCode('é'.repeat(50_000)))])).rejects.toThrow('100000');
    expect((await room.instructor.dashboard()).learners[0].exercises).toEqual({});
  });

  it('accepts whatever batchReports makes, and past the quota keeps progress without code', async () => {
    const { join, instructor } = await openClass(await testServer(), 'long');
    const ada = await join('Ada');
    const reports = Array.from({ length: 48 }, (_, n) =>
      report(1, {
        exercise: `hosting/${n + 1}`,
        failing: Array(30).fill('語'.repeat(300)),
        ...withCode('x'.repeat(n === 0 ? 900_000 : 99_000)),
      }),
    );
    for (const batch of batchReports(reports)) await ada.report(batch);
    const stored = Object.values((await instructor.dashboard()).learners[0].exercises);
    expect([stored.length, stored.filter((one) => one.hasWork).length]).toEqual([48, 20]);
  });

  it('caps classes, learners, joins, dashboards and the code of a class', async () => {
    const limits = { classes: 1, learnersInClass: 2, joinsInClass: 3, classWorkBytes: 1000 };
    const server = await testServer({ limits: { ...limits, dashboardsInClass: 1 } });
    const { join, instructor } = await openClass(server);
    await expect(openClass(server)).rejects.toThrow('holds 1 classes');
    const [ada, bo] = [await join('Ada'), await join('Bo')];
    await expect(join('Cy')).rejects.toThrow('holds 2 learners');

    const share = async (learner, sequence) =>
      (await learner.report([report(sequence, withCode('x'.repeat(600)))])).receipts[0].outcome;
    expect([await share(ada, 1), await share(bo, 1)]).toEqual(['stored', 'stored-without-work']);
    await ada.leave();
    expect(await share(bo, 2)).toBe('stored');
    await (await join('Cy')).leave();
    await expect(join('Di')).rejects.toThrow('joined 3 times');

    const events = instructor.watch();
    await events.next();
    expect(await outcome(instructor.watch().next())).toBe('throttled');
    await events.return();
    await expect
      .poll(() => outcome(instructor.watch().next()), { timeout: 30_000 })
      .toBe('accepted');
  });

  it('throttles one learner, or wrong keys, but not others at the same address', async () => {
    const server = await testServer();
    const { join } = await openClass(server);
    const [ada, bo] = [await join('Ada'), await join('Bo')];
    const stranger = new LearnerClient(server.url, newSecret());
    expect(await repeat(classRates.learner.burst, () => ada.state())).toEqual(
      new Set(['accepted']),
    );
    await expect(ada.state()).rejects.toMatchObject({ code: 'throttled', retryAfterSeconds: 1 });
    await repeat(classRates.wrongKeys.burst, () => stranger.state());
    expect(await outcome(stranger.state())).toBe('throttled');
    expect(await outcome(bo.state())).toBe('accepted');
    server.wait(1);
    expect(await outcome(ada.state())).toBe('accepted');
  });

  it.each([
    [false, 429],
    [true, 200],
  ])('with trustProxy %s, answers a new forwarded address with %i', async (trustProxy, status) => {
    const server = await testServer({ trustProxy });
    const { code } = await openClass(server);
    await repeat(classRates.wrongCodes.burst, () => lookUpClass(server.url, { code: 'CCCC-CCCC' }));
    const headers = { ...json, 'X-Forwarded-For': '192.0.2.1' };
    const request = { method: 'POST', headers, body: JSON.stringify({ code }) };
    expect((await server.send('/api/v1/look-up', request)).status).toBe(status);
  });

  it('lets a room join from the address of someone who is guessing codes', async () => {
    const server = await testServer();
    const room = await openClass(server);
    await room.instructor.dashboard();
    const guess = () =>
      new LearnerClient(server.url, newSecret()).join({ code: 'CCCC-CCCC', name: 'X' });
    expect(await repeat(40, guess)).toEqual(new Set(['unknown-code', 'throttled']));
    expect(await repeat(60, () => room.join('Sam'))).toEqual(new Set(['accepted']));
  });
});
