import { expect, it } from 'vitest';
import { LiveRoom } from './live-room.ts';

it('shows each step of a vote once, and keeps away what was put away', () => {
  const live = new LiveRoom({}, Math.random);
  const after = (fields) => {
    live.receive(
      structuredClone({ class: { version: 1 }, vote: null, spotlight: null, ...fields }),
    );
    return live.subject.value;
  };
  const vote = { id: 'v', round: 1, phase: 'open', answered: 0 };
  const spotlight = { exercise: 'a/b', work: { files: {} } };

  expect(after({})).toBeUndefined();
  expect(after({ vote })).toBe('vote');
  live.subject.value = undefined;
  expect(after({ vote: { ...vote, answered: 3 } })).toBeUndefined();
  expect(after({ vote: { ...vote, phase: 'closed' } })).toBe('vote');
  expect(after({ vote, spotlight })).toBe('spotlight');
  expect(after({ vote: { ...vote, round: 2 }, spotlight })).toBe('vote');
  expect(after({ spotlight })).toBeUndefined();
  live.subject.value = 'invitation';
  expect(after({})).toBe('invitation');
});
