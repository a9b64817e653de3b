import { z } from 'zod';

// `parseYaml` leaves every value as it was typed, so `title: 1.10` stays text and `"1"` is a number
// wherever one is expected. These schemas give the values their types.

export const text = z.string().trim().min(1, 'It is empty');

/** Plain text, a paragraph an item. */
export const paragraphs = text.transform((value) => value.split(/\n\s*\n/));

/** A name or a code, in which curly quotes can only be a word processor's version of quotes. */
export const word = z
  .string()
  .trim()
  .overwrite((value) => value.replace(/^[“”„‘’«]\s*(.*?)\s*[“”‘’»]$/, '$1'))
  .min(1, 'It is empty');

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const rule = `Give a whole number from ${min} to ${max}`;
  return word.transform(Number).pipe(z.int(rule).min(min, rule).max(max, rule));
}

export const yesOrNo = word.pipe(z.stringbool({ error: 'Write true or false' }));

/** The `version` of a format that has had only one so far. */
export const firstVersion = word
  .refine((value) => Number(value) === 1, {
    error: ({ input }) =>
      Number(input) > 1
        ? `The file has version ${String(input)}, and this release reads only version 1. Update DI Lab`
        : 'Write "version: 1"',
  })
  .transform((): 1 => 1);
