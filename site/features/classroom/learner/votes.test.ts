import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ownAnswer } from './ballots.ts';
import { inClass } from './testing/in-class.ts';
import { describeVote } from './vote-status.ts';

const open = { vote: { action: 'open', prediction: 'seams/guess' } };

function statusIn(tab) {
  const membership = tab.memberships.refresh();
  return describeVote(membership.vote, ownAnswer(membership));
}

test('an answer outlasts an outage and a reload, and a second round asks afresh', async () => {
  const { openTab, network, change, instructor } = await inClass();
  const tab = openTab();
  async function after(action) {
    await change({ vote: { action } });
    await tab.sync();
    return statusIn(tab);
  }
  await change(open);
  await tab.sync();
  tab.answerVote(2);
  await tab.sync();
  network.failure = 'unreachable';
  tab.answerVote(0);
  await expect(tab.sync()).rejects.toThrow('Failed.');
  expect(statusIn(openTab())).toBe('Your answer A is not sent yet.');

  network.failure = undefined;
  await openTab().sync();
  expect(statusIn(tab)).toBe('Your answer A is sent. You can still change it.');
  expect(await after('ask-again')).toBe('Choose again.');
  tab.answerVote(1);
  await tab.sync();
  await change({ vote: { action: 'close' } });
  tab.answerVote(2);
  await tab.sync();
  expect(statusIn(tab)).toBe(
    'Voting is closed. Your last choice came too late. Your answer B counts.',
  );
  expect(await after('reveal')).toBe('Right. The answer is B.');
  expect((await instructor.dashboard()).votes[0].tallies).toEqual([
    [1, 0, 0],
    [0, 1, 0],
  ]);
});

test('a late response takes back neither a vote nor a reply', async () => {
  const { openTab, learner, change, instructor, row, id } = await inClass();
  const tab = openTab();
  const [atStart, late] = [tab.memberships.refresh(), await learner.state()];
  await change({ ...open, announcement: 'Vote now' });
  await instructor.changeLearner(id, { version: (await row()).version, reply: 'Look again' });
  await tab.sync();
  tab.accept(late, atStart);
  expect(tab.memberships.refresh()).toMatchObject({
    vote: { phase: 'open' },
    messages: { announcement: { text: 'Vote now' }, reply: { text: 'Look again' } },
  });
});

test('a version 1 member shares answers to predictions only after agreeing', async () => {
  const { openTab, storage, server, learner, instructor } = await inClass();
  const sample = new URL('../storage/samples/membership-v1.json', import.meta.url);
  const record = {
    ...JSON.parse(readFileSync(sample, 'utf8')),
    serverUrl: server.url,
    token: learner.token,
  };
  storage.write('membership', JSON.stringify(record));
  const tab = openTab();
  tab.progress.put({
    kind: 'answer',
    subject: 'seams/guess',
    at: 1,
    revision: 'r1',
    choice: 'three',
    correct: false,
  });
  await tab.sync();
  expect(tab.memberships.refresh().resumeCode).toBe(await learner.resumeCode());
  expect(await instructor.dashboard()).toMatchObject({
    learners: [{ help: { message: 'Why two carts?' } }],
  });
  expect((await instructor.dashboard()).answers).toEqual({});

  tab.shareActivity();
  await tab.sync();
  expect((await instructor.dashboard()).answers['seams/guess'].counts).toEqual([0, 0, 1]);
});
