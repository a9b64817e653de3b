import { withPlainSpaces } from './parse-yaml.ts';

export const frontMatterPattern = /^(---[^\S\n]*\n[^]*?\n?)^---[^\S\n]*$/m;

/** The marker of a heading or a list item, with the space after it. */
const marker = /^[ \t]*(#{1,6}|[-*+]|\d+\.)\p{Zs}/gmu;

/** Turns no-break spaces into plain ones where they would hide a field, a heading or a list. */
export function withPlainStructure(page: string): string {
  return page
    .replace(frontMatterPattern, withPlainSpaces)
    .replace(marker, (start) => start.replace(/\p{Zs}/gu, ' '));
}
