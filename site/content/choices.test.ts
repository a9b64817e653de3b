import { expect, test } from 'vitest';
import { shuffledChoices } from './choices.ts';

test('the order does not depend on which choice was given first', () => {
  expect(shuffledChoices('q', ['a', 'b', 'c'])).toEqual(shuffledChoices('q', ['c', 'a', 'b']));
});

test('over many questions, the right answer takes every place', () => {
  const places = Array.from({ length: 30 }, (_, question) =>
    shuffledChoices(`q${question}`, ['right', 'b', 'c']).indexOf('right'),
  );
  expect(new Set(places)).toEqual(new Set([0, 1, 2]));
});
