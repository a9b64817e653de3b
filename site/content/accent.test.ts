import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accentShades, contrast } from './accent.ts';

const [light, dark] = readFileSync(new URL('../styles/tokens.css', import.meta.url), 'utf8')
  .split('@media')
  .map((css) => [...css.matchAll(/--lab-([\w-]+): (#\w{6})/g)])
  .map((tokens) => Object.fromEntries(tokens.map(([, name, value]) => [name, value])));
const levels = ['00', '20', '55', '80', 'aa', 'e0', 'ff'];
const colours = levels.flatMap((r) => levels.flatMap((g) => levels.map((b) => `#${r}${g}${b}`)));

test('contrast is that of WCAG', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54);
});

test.each(Object.entries({ light, dark }))('any accent is readable in %s', (theme, tokens) => {
  const grounds = ['page', 'surface', 'surface-sunken', 'surface-hover', 'accent-soft'];
  const pairs = [
    ...grounds.flatMap((ground) => [
      ['accent', ground],
      ['accent-strong', ground],
    ]),
    ['on-accent', 'accent'],
    ['on-accent', 'accent-strong'],
    ['text-muted', 'accent-soft'],
  ];
  const weak = colours.flatMap((colour) => {
    const all = { ...tokens, ...accentShades(colour, theme) };
    const failing = pairs.filter(([text, ground]) => !(contrast(all[text], all[ground]) >= 4.5));
    return failing.map((pair) => `${colour}: ${pair.join(' on ')}`);
  });
  expect(weak).toEqual([]);
});

test('a colour that is readable already is kept', () => {
  expect(accentShades('#09626d', 'light').accent).toBe('#09626d');
  expect(accentShades('#ffd400', 'dark').accent).toBe('#ffd400');
});
