import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toolchain } from '../engines/testing/test-toolchain.ts';
import { rehearse } from './rehearsal.ts';

const files = {
  'checks.ts': readFileSync(new URL('rehearsal-program.ts', import.meta.url), 'utf8'),
};
const { program } = await toolchain.compiler.compile(files);

test('its program has no type errors', async () => {
  expect(await toolchain.compiler.typeCheck(files)).toEqual([]);
});

test.each([...program.checkNames.entries()])(
  'check %i, of %s, prints nothing and ends before the next task, so no job can begin in the middle of it',
  async (check) => {
    const events = [];
    const nextTask = new Promise((resolve) => setImmediate(resolve, 'the next task'));
    const rehearsal = rehearse(program, check, { send: (batch) => events.push(...batch) });
    expect(await Promise.race([rehearsal.then(() => 'the rehearsal'), nextTask])).toBe(
      'the rehearsal',
    );
    expect([...new Set(events.map(({ type }) => type))]).toEqual(['trace', 'objects', 'check']);
  },
);
