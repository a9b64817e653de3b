import { describe, expect, it } from 'vitest';
import { lookUpClass } from '../../shared/class-protocol/client.ts';
import { openClass, until } from '../testing/classroom.ts';
import { outcome, testServer } from '../testing/test-server.ts';

async function openVote(options) {
  const server = await testServer(options);
  const room = await openClass(server);
  const [ada, bo] = [await room.join('Ada'), await room.join('Bo')];
  // Outside the class's track.
  await room.change({ vote: { action: 'open', prediction: 'hosting/guess' } });
  const { id } = (await ada.state()).vote;
  const cast = async (learner, choice, sequence = 1, round = 1) =>
    (await learner.vote({ vote: id, round, choice, sequence })).vote;
  const step = (action) => room.change({ vote: { action } });
  const shown = async () => (await room.instructor.room()).vote;
  return { ...room, server, ada, bo, cast, step, shown };
}

describe('a vote', () => {
  it('shows the count, then the bars, then the answer, then both rounds', async () => {
    const { ada, bo, cast, step, shown, instructor } = await openVote();
    await cast(ada, 0);
    expect(await cast(bo, 1)).toEqual({
      id: expect.any(String),
      prediction: 'hosting/guess',
      revision: 'r1',
      title: 'Guess',
      choices: ['one', 'two', 'three'],
      phase: 'open',
      round: 1,
      tallies: [],
      correct: null,
      answer: { choice: 1, sequence: 1 },
    });
    expect(await shown()).toMatchObject({ answered: 2, tallies: [], correct: null });

    await step('close');
    const first = [1, 1, 0];
    expect((await ada.state()).vote).toMatchObject({ tallies: [first], correct: null });
    await step('ask-again');
    expect((await ada.state()).vote).toMatchObject({ round: 2, tallies: [], answer: null });
    expect(await shown()).toMatchObject({ answered: 0, tallies: [first] });
    await cast(ada, 1, 1, 2);
    await step('reveal');
    const result = { tallies: [first, [0, 1, 0]], correct: 1 };
    expect([await shown(), (await bo.state()).vote]).toMatchObject([result, result]);

    await step('end');
    expect([await shown(), (await bo.state()).vote]).toEqual([null, null]);
    expect((await instructor.dashboard()).votes).toMatchObject([{ phase: 'ended', ...result }]);
  });

  it('takes a change of mind, but nothing repeated, overtaken or late', async () => {
    const { ada, bo, cast, step, shown } = await openVote();
    await cast(ada, 0, 1);
    await cast(ada, 2, 3);
    await cast(ada, 1, 2);
    expect((await cast(ada, 1, 3)).answer).toEqual({ choice: 2, sequence: 3 });
    expect(await outcome(cast(bo, 3))).toBe('invalid');
    await step('close');
    expect((await cast(bo, 0)).answer).toBeNull();
    await step('ask-again');
    await cast(ada, 0, 4, 1);
    expect(await shown()).toMatchObject({ answered: 0, tallies: [[0, 0, 1]] });
  });

  it('is not moved on by a repeated request, and is ended by the next vote', async () => {
    const { instructor, change, ada, cast } = await openVote();
    const again = { version: 2, vote: { action: 'ask-again' } };
    await instructor.change(again);
    expect(await outcome(instructor.change(again))).toBe('out-of-date');
    await change({ vote: { action: 'open', prediction: 'seams/guess' } });
    await cast(ada, 0);
    expect((await instructor.dashboard()).votes).toMatchObject([
      { phase: 'ended', round: 2 },
      { phase: 'open', round: 1, answered: 0 },
    ]);
  });

  it('refuses what cannot be done, and then changes nothing', async () => {
    const { change, step, instructor } = await openVote({
      limits: { votesInClass: 1, roundsInVote: 1 },
    });
    const open = (prediction) => change({ vote: { action: 'open', prediction } });
    const before = await instructor.room();
    await expect(open('seams/1')).rejects.toThrow('no prediction "seams/1"');
    await expect(open('seams/guess')).rejects.toThrow('can take 1 votes');
    await expect(step('ask-again')).rejects.toThrow('can have 1 rounds');
    expect(await instructor.room()).toEqual(before);
    await step('end');
    await expect(step('close')).rejects.toThrow('No vote is running');
  });

  it('counts one person once, and not at all after leaving', async () => {
    const { ada, bo, cast, step, resume, join, instructor } = await openVote();
    const [phone, twin] = [await resume(await ada.resumeCode()), await join('Ada')];
    await cast(ada, 0, 1);
    await cast(phone, 1, 2);
    await cast(twin, 2);
    await cast(bo, 0);
    await step('close');
    const tallies = async () => (await ada.state()).vote.tallies;
    expect(await tallies()).toEqual([[1, 1, 1]]);
    await instructor.mergeLearners(ada.id, twin.id);
    expect(await tallies()).toEqual([[1, 1, 0]]);
    await bo.leave();
    expect(await tallies()).toEqual([[0, 1, 0]]);
  });

  it('reaches the projector and the dashboard, but not someone who has only the code', async () => {
    const { ada, cast, instructor, server, code, change } = await openVote();
    const [room, events] = [instructor.watchRoom(), instructor.watch()];
    await Promise.all([room.next(), events.next()]);
    await cast(ada, 0);
    expect(await until(room, ({ vote }) => vote.answered === 1)).toEqual(await instructor.room());
    expect((await until(events, ({ votes }) => votes)).votes).toMatchObject([{ answered: 1 }]);
    await change({ announcement: 'The door code is 1234' });
    expect(JSON.stringify(await lookUpClass(server.url, { code }))).not.toMatch(/guess|door/);
  });
});

it("counts each learner's first answer at their own pace, apart from votes", async () => {
  const { ada, bo, cast, instructor } = await openVote();
  const answer = (choice, fields) => ({
    prediction: 'seams/guess',
    revision: 'r1',
    choice,
    at: Date.now(),
    ...fields,
  });
  const events = instructor.watch();
  await events.next();
  await cast(ada, 0);
  await bo.reportAnswers([
    ...Array.from({ length: 60 }, () => answer('<b>not offered</b>')),
    answer('one', { revision: 'r0' }),
    answer('one', { prediction: 'hosting/guess' }),
    answer('three'),
  ]);
  await ada.reportAnswers([answer('two')]);
  await ada.reportAnswers([answer('one')]);
  const { answers } = await until(events, (event) => event.answers?.['seams/guess'].counts[1]);
  expect(Object.values(answers)).toMatchObject([{ counts: [0, 1, 1], correct: 1 }]);
  expect((await bo.savedWork()).answers).toMatchObject([{ choice: 'three', correct: false }]);
  expect(await instructor.answersOf(bo.id)).toEqual({ 'seams/guess': 2 });
});
