import { readFileSync, statSync } from 'node:fs';
import { DecodeError, decodeText } from '../shared/decode-text.ts';

export interface Logo {
  readonly file: string;
  /** What the file holds, whatever its name says. */
  readonly format: keyof typeof logoMediaTypes;
}

export const logoMediaTypes = {
  svg: 'image/svg+xml',
  png: 'image/png',
  jpg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
} as const;

const signatures = [
  ['png', /^\x89PNG/],
  ['jpg', /^\xff\xd8\xff/],
  ['gif', /^GIF8/],
  ['webp', /^RIFF[^]{4}WEBP/],
] as const;

/** @param refuse Takes the end of a sentence that starts with the logo's name. */
export function readLogo(file: string, refuse: (reason: string) => void): Logo | undefined {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    refuse('was not found. Give the path of a file, starting from the folder of this one.');
    return undefined;
  }
  const bytes = readFileSync(file);
  const start = bytes.toString('latin1', 0, 12);
  const format = signatures.find(([, signature]) => signature.test(start))?.[0];
  if (format) return { file, format };

  const source = textOf(bytes);
  if (!/<svg[\s>]/.test(source) || /<html[\s>]/i.test(source)) {
    refuse('is not an SVG, PNG, JPEG, GIF or WebP image.');
  } else if (!/xmlns\s*=\s*["'](http:\/\/www\.w3\.org\/2000\/svg|&\w+;)["']/.test(source)) {
    refuse('would not show. Add xmlns="http://www.w3.org/2000/svg" to its <svg> tag.');
  } else return { file, format: 'svg' };
  return undefined;
}

function textOf(bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    // An SVG may declare a legacy code page, and the browser honours that.
    return bytes.toString('latin1');
  }
}
