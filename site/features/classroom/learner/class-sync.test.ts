import { expect, test } from 'vitest';
import { failingMost, runFailures } from '../../../shared/class-protocol/dashboard.ts';
import { checked, code } from '../../progress/testing/browser-profile.ts';
import { inClass } from './testing/in-class.ts';

test('shares the exercises of the track and nothing else, once each', async () => {
  const { openTab, network, work } = await inClass();
  const tab = openTab();
  for (const id of ['seams/1', 'seams/example', 'hosting/1', 'playground']) {
    tab.work(id).save(code(id));
  }
  await tab.sync();
  await tab.sync();
  expect(network.sent.map(({ exercise }) => exercise)).toEqual(['seams/1']);
  expect(await work('seams/1')).toMatchObject({
    status: 'working',
    work: { files: code('seams/1') },
  });
});

test('code typed while a check ran is the latest, and the result is stale', async () => {
  const { openTab, work } = await inClass();
  const tab = openTab();
  tab.work('seams/1').save(code('typed meanwhile'));
  tab.work('seams/1').recordVerdict(code('checked'), checked('failed', ['One cart']));
  await tab.sync();
  expect(await work('seams/1')).toMatchObject({
    failing: ['One cart'],
    work: { files: code('typed meanwhile'), results: { status: 'failed', stale: true } },
  });
});

test('code that does not compile counts among the failures', async () => {
  const { openTab, instructor } = await inClass();
  const tab = openTab();
  tab.work('seams/1').recordVerdict(code('{'), checked('error'));
  await tab.sync();
  expect(failingMost(await instructor.dashboard())).toMatchObject([{ check: runFailures.error }]);
});

test('work and a help request made during an outage arrive from a later page', async () => {
  const { openTab, network, row } = await inClass();
  const tab = openTab();
  network.failure = 'unreachable';
  tab.work('seams/1').recordVerdict(code('right'), checked('passed'));
  tab.askForHelp({ message: 'Why\u202E\nnot?' });
  await expect(tab.sync()).rejects.toThrow('Failed.');
  expect(tab.connection.value).toBe('disconnected');

  network.failure = undefined;
  await openTab().sync();
  expect(await row()).toMatchObject({
    help: { message: 'Why  not?' },
    exercises: { 'seams/1': { status: 'passed' } },
  });
});

test('a second tab changes nothing, and does not reopen a request that was answered', async () => {
  const { openTab, row, instructor, id, profile } = await inClass();
  const first = openTab();
  first.work('seams/1').save(code('mine'));
  first.askForHelp({ message: '' });
  const second = openTab();
  await first.sync();
  await instructor.resolveHelp(id, (await row()).help.sequence);
  const before = await row();

  profile.waitMinutes(1);
  await second.sync();
  expect(await row()).toEqual(before);
  expect(first.memberships.refresh().help.request).toBeNull();
});

test('an imported pass is sent although it is older than the last report', async () => {
  const { openTab, row } = await inClass();
  const tab = openTab();
  tab.work('seams/1').save(code('today'));
  await tab.sync();
  const pass = { status: 'passed', failing: [], failedInARow: 0, files: code('last year') };
  tab.progress.put({ kind: 'verdict', subject: 'seams/1', at: 5, revision: 'r1', ...pass });
  await openTab().sync();
  expect((await row()).exercises['seams/1'].status).toBe('passed');
});

test('solutions are not held while the server is unreachable', async () => {
  const { openTab, instructor, network } = await inClass();
  const { version } = (await instructor.dashboard()).class;
  await instructor.change({ version, solutionsHeld: true });
  const tab = openTab();
  await tab.sync();
  expect(tab.solutionsHeld.value).toBe(true);
  network.failure = 'unreachable';
  await tab.sync().catch(() => {});
  expect(tab.solutionsHeld.value).toBe(false);
});

test('leaving during an outage stops the sharing, and deletes the data later', async () => {
  const { openTab, network, row } = await inClass();
  const tab = openTab();
  network.failure = 'unreachable';
  tab.leave();
  await expect(tab.sync()).rejects.toThrow('Failed.');
  tab.work('seams/1').save(code('private'));

  network.failure = undefined;
  await openTab().sync();
  expect(network.sent).toEqual([]);
  expect(await row()).toBeUndefined();
  expect(tab.memberships.refresh()).toBeUndefined();
});

test('an answer that arrives after another tab has left does not undo it', async () => {
  const { openTab, network } = await inClass();
  const tab = openTab();
  tab.work('seams/1').save(code('private'));
  network.beforeAnswer = async () => openTab().leave();
  await tab.sync();
  expect(tab.memberships.refresh().status).toBe('leaving');
  expect(network.sent).toEqual([]);
});

test('a class that only seemed deleted comes back with its server', async () => {
  const { openTab, network } = await inClass();
  const tab = openTab();
  network.failure = 'unauthorised';
  await tab.sync();
  expect(tab.memberships.refresh().status).toBe('deleted');
  network.failure = undefined;
  await openTab().sync();
  expect(tab.memberships.refresh().status).toBe('member');
});

test('keeps reporting when storage is full', async () => {
  const { openTab, profile, row, work } = await inClass();
  const tab = openTab();
  profile.quota = profile.used;
  tab.work('seams/1').save(code('unsaved'));
  tab.askForHelp({ message: 'My storage is full' });
  await tab.sync();
  expect((await row()).help.message).toBe('My storage is full');
  expect((await work('seams/1')).work.files).toEqual(code('unsaved'));
});
