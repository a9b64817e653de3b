import { z } from 'zod';
import { text, wholeNumber, word } from './yaml-fields.ts';

const myth = z.strictObject({
  claim: text,
  truth: text,
  /** The name of the example, prediction or exercise in this lesson that disproves the claim. */
  disprovedBy: word,
});

const term = z.strictObject({ term: text, definition: text });

/** The myths page and the glossary are gathered from here, so a lesson edits no other file. */
export const frontMatterSchema = z.strictObject({
  title: text,
  description: text,
  minutes: wholeNumber(1, 120),
  myths: z.array(myth).default([]),
  terms: z.array(term).default([]),
});

export type FrontMatter = z.output<typeof frontMatterSchema>;
