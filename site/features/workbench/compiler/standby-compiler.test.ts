import { expect, it, vi } from 'vitest';
import { withStandby } from './standby-compiler.ts';

it('gives the standby the question that failed and all later ones, and none before', async () => {
  const first = vi.fn().mockResolvedValue('first').mockResolvedValueOnce('first');
  first.mockRejectedValueOnce(new Error('hung'));
  const compiler = withStandby({ compile: first }, { compile: async (files) => files });
  const answers = [];
  for (const files of ['a', 'b', 'c']) answers.push(await compiler.compile(files));
  expect(answers).toEqual(['first', 'b', 'c']);
});
