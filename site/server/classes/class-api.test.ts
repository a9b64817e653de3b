import { describe, expect, it } from 'vitest';
import {
  InstructorClient,
  LearnerClient,
  lookUpClass,
} from '../../shared/class-protocol/client.ts';
import { failingMost, helpQueue, reduceDashboard } from '../../shared/class-protocol/dashboard.ts';
import { findClassServers, serverForCode } from '../../shared/class-protocol/discovery.ts';
import { newSecret } from '../../shared/class-protocol/secret.ts';
import { openClass, report, withCode } from '../testing/classroom.ts';
import { outcome, testServer } from '../testing/test-server.ts';

async function classroom(options) {
  const server = await testServer(options);
  return { server, ...(await openClass(server)) };
}

const names = (learners) => learners.map(({ name }) => name);

describe('joining', () => {
  it('takes the code however it is typed, and tells a learner nothing of the instructor', async () => {
    const { server, code, id } = await classroom();
    expect(
      await lookUpClass(server.url, { code: ` ${code.toLowerCase().replace('-', ' ')}` }),
    ).toEqual({
      id,
      title: 'Monday',
      track: 'short',
      lessons: ['seams', 'scopes'],
      version: 1,
      pointer: null,
      solutionsHeld: false,
      joiningOpen: true,
    });
  });

  it('changes nothing when repeated, and tells namesakes apart', async () => {
    const { server, code, instructor, join } = await classroom();
    const sam = new LearnerClient(server.url, newSecret());
    await Promise.all([1, 2, 3].map(() => sam.join({ code, name: ' Sam ' })));
    await sam.join({ code, name: 'Someone else' });
    await join('Sam');
    expect(names((await instructor.dashboard()).learners)).toEqual(['Sam', 'Sam (2)']);
  });

  it('does not let a late message bring back someone who left or was removed', async () => {
    const { code, instructor, join } = await classroom();
    const [ada, bo] = [await join('Ada'), await join('Bo')];
    await ada.leave();
    await instructor.removeLearner(bo.id);
    expect(await outcome(ada.join({ code, name: 'Ada' }))).toBe('left');
    expect(await outcome(bo.report([report(1)]))).toBe('removed');
    expect((await instructor.dashboard()).learners).toEqual([]);
  });

  it('can be closed to newcomers', async () => {
    const { code, instructor, join } = await classroom();
    const ada = await join('Ada');
    await instructor.change({ version: 1, joiningOpen: false });
    expect(await outcome(join('Bo'))).toBe('joining-closed');
    expect(await outcome(ada.join({ code, name: 'Ada' }))).toBe('accepted');
  });

  it('names the tracks when asked for one that does not exist', async () => {
    await expect(openClass(await testServer(), 'nope')).rejects.toThrow('has: short, long');
  });
});

describe('reports', () => {
  it('keeps the newest of each exercise, whatever the order', async () => {
    const { instructor, join } = await classroom();
    const ada = await join('Ada');
    await ada.report([report(5, { status: 'passed', ...withCode('new') })]);
    const before = await instructor.dashboard();
    const late = await ada.report([report(5), report(4, withCode('old'))]);
    expect(late.receipts).toEqual(
      Array(2).fill({ exercise: 'seams/1', outcome: 'superseded', sequence: 5 }),
    );
    expect(await instructor.dashboard()).toEqual(before);
    expect(await instructor.latestWork(ada.id, 'seams/1')).toMatchObject(withCode('new'));

    const otherTab = await ada.report([report(2, { exercise: 'seams/2' })]);
    expect(otherTab.receipts[0].outcome).toBe('stored');
  });

  it('remembers that the solution was viewed', async () => {
    const { instructor, join } = await classroom();
    const ada = await join('Ada');
    await ada.report([report(1, { solutionViewed: true }), report(2)]);
    expect(await instructor.latestWork(ada.id)).toMatchObject({
      sequence: 2,
      solutionViewed: true,
    });
  });

  it('stores the rest of a batch that has an exercise outside the track', async () => {
    const ada = await (await classroom()).join('Ada');
    const exercises = ['hosting/1', '__proto__', 'scopes/1'];
    const { receipts } = await ada.report(exercises.map((exercise) => report(1, { exercise })));
    expect(receipts.map((one) => one.outcome)).toEqual(['not-in-track', 'not-in-track', 'stored']);
  });

  it('gives back any code exactly as it was sent', async () => {
    const { instructor, join } = await classroom();
    const ada = await join('Ada');
    const work = {
      files: { "../a'.ts": `process.exit(1);\0\ud800\r\n'); DROP TABLE progress; -- 依存` },
      results: { status: 'failed', stale: true, checks: [{ name: '<b>', outcome: 'failed' }] },
    };
    await ada.report([report(1, { work })]);
    expect((await instructor.latestWork(ada.id)).work).toEqual(work);
  });
});

describe('the instructor', () => {
  it('sees a snapshot and then changes that add up to the stored state', async () => {
    const { instructor, join } = await classroom();
    const ada = await join('Ada');
    await ada.report([report(1, { exercise: 'scopes/1' })]);
    const events = instructor.watch();
    let dashboard = reduceDashboard(undefined, (await events.next()).value);

    const [bo, cy] = [await join('Bo\u00e9'), await join('Cy')];
    await bo.report([
      report(1, { status: 'stuck', failing: ['a', 'b\n\ndata: x'], ...withCode('x') }),
    ]);
    await ada.report([report(1, { failing: ['b\n\ndata: x'] })]);
    await ada.setHelp({ sequence: 1, request: { exercise: 'seams/1', message: 'Why?' } });
    await cy.leave();
    await instructor.change({ version: 1, solutionsHeld: true });
    for await (const event of events) {
      dashboard = reduceDashboard(dashboard, event);
      if (event.type === 'class') break;
    }
    expect(dashboard).toEqual(await instructor.dashboard());
    expect(failingMost(dashboard).map(({ learnerIds }) => learnerIds)).toEqual([
      [ada.id, bo.id],
      [bo.id],
    ]);
  });

  it('works through a help queue that late messages cannot disturb', async () => {
    const { instructor, join } = await classroom();
    const queue = async () => names(helpQueue(await instructor.dashboard()));
    const ada = await join('Ada');
    const ask = (sequence) => ada.setHelp({ sequence, request: { message: '' } });
    const { askedAt } = (await ask(1)).learner.help;
    expect((await ask(2)).learner.help.askedAt).toBe(askedAt);
    await instructor.resolveHelp(ada.id, 1);
    expect(await queue()).toEqual(['Ada']);
    await instructor.resolveHelp(ada.id, 2);
    await ask(2);
    expect(await queue()).toEqual([]);
    await ask(3);
    await ada.setHelp({ sequence: 5, request: null });
    await ask(4);
    expect(await queue()).toEqual([]);
  });

  it('points everyone to a lesson and holds solutions back', async () => {
    const { instructor, join } = await classroom();
    const ada = await join('Ada');
    await instructor.change({ version: 1, lesson: 'scopes' });
    await instructor.change({ version: 2, solutionsHeld: true });
    expect(await outcome(instructor.change({ version: 1, lesson: 'seams' }))).toBe('out-of-date');
    expect(await outcome(instructor.change({ version: 3, lesson: 'hosting' }))).toBe('invalid');
    expect((await ada.state()).class).toMatchObject({
      pointer: { lesson: 'scopes', version: 2 },
      solutionsHeld: true,
    });
    expect((await instructor.change({ version: 3, lesson: null })).pointer).toBeNull();
  });

  it('exports CSV', async () => {
    const { instructor, join } = await classroom();
    await (await join('=1+1')).report([report(1, { status: 'passed', solutionViewed: true })]);
    await join('山田 Zoë');
    const csv = String(Buffer.from(await (await instructor.csv()).arrayBuffer()));
    expect(csv.replace(/\d{4}-[\d: -]+/g, 'then').split('\r\n')).toEqual([
      '\uFEFF"Name","Joined (UTC)","Passed","seams/1","seams/2","scopes/1"',
      `"'=1+1","then",1,"passed, solution viewed","not started","not started"`,
      '"山田 Zoë","then",0,"not started","not started","not started"',
      '',
    ]);
  });

  it('deletes the class, which ends its dashboards, its code and its tokens', async () => {
    const { server, code, instructor, operator, join } = await classroom();
    const ada = await join('Ada');
    const events = instructor.watch();
    await events.next();
    await instructor.deleteClass();
    expect(await Array.fromAsync(events)).toEqual([{ type: 'deleted' }]);
    expect(await outcome(ada.state())).toBe('unauthorised');
    expect(await outcome(lookUpClass(server.url, { code }))).toBe('unknown-code');
    expect(await operator.classes()).toEqual([]);
  });

  it('can be given a new key, which shuts out the old one', async () => {
    const { server, id, instructor, operator } = await classroom();
    const events = instructor.watch();
    await events.next();
    const { instructorKey } = await operator.replaceInstructorKey(id);
    expect(await Array.fromAsync(events)).toEqual([]);
    expect(await outcome(instructor.dashboard())).toBe('unauthorised');
    expect((await new InstructorClient(server.url, instructorKey).dashboard()).class.id).toBe(id);
  });
});

describe('finding the server', () => {
  it('finds the one that serves the site, and none where the file is missing', async () => {
    const { url, close } = await testServer({ base: '/di/' });
    expect(await findClassServers(url)).toEqual([{ url, codePrefix: '' }]);
    expect(await findClassServers(`${url}lessons/`)).toEqual([]);
    await close();
    expect(await outcome(findClassServers(url))).toBe('unreachable');
  });

  it('sends a code to its own server when classes are split', async () => {
    const publicUrl = 'https://learn.test/di/';
    const [a, b] = await Promise.all(
      ['A', 'B'].map((codePrefix) => classroom({ codePrefix, publicUrl })),
    );
    const servers = [
      { url: a.server.url, codePrefix: 'A' },
      { url: b.server.url, codePrefix: 'B' },
    ];
    const site = await testServer({
      files: { 'class-servers.json': JSON.stringify({ version: 1, servers }) },
    });
    const { url } = serverForCode(await findClassServers(site.url), b.code.toLowerCase());
    expect((await lookUpClass(url, { code: b.code })).id).toBe(b.id);
    expect((await b.instructor.dashboard()).class.siteUrls).toEqual([publicUrl]);
    expect((await site.send('/')).headers['content-security-policy']).toContain(
      new URL(url).origin,
    );

    const allowed = async (Origin, method) =>
      (await b.server.send('/api/v1/me', { method, headers: { Origin } })).headers[
        'access-control-allow-origin'
      ];
    expect(await allowed('https://learn.test', 'OPTIONS')).toBe('https://learn.test');
    expect(await allowed('https://learn.test', 'GET')).toBe('https://learn.test');
    expect(await allowed('https://other.test', 'OPTIONS')).toBeUndefined();
  });
});
