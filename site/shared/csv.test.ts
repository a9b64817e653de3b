import { expect, it } from 'vitest';
import { toCsv } from './csv.ts';

it('writes what Excel needs: a byte-order mark, CRLF and doubled quotes', () => {
  expect(toCsv([['Zoë "Z", 山田', -3], ['a\nb']])).toBe('\uFEFF"Zoë ""Z"", 山田",-3\r\n"a\nb"\r\n');
});

it.each(['=1', '+1', '-1', '@A1', '\t1', '\r1', '  =1', '\u200B=1', '＝1'])(
  'keeps %j from being a formula',
  (text) => expect(toCsv([[text]])).toBe(`\uFEFF"'${text}"\r\n`),
);

it('keeps a later column from holding a formula where Excel splits on semicolons', () => {
  expect(toCsv([['a;=1', 'b;=1', 'c\n@A1', 'd; e']])).toBe(
    `\uFEFF"a;=1","b;'=1","c\n'@A1","d; e"\r\n`,
  );
});
