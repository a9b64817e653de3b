import type { Invitation } from './requests.ts';

/** No vowels, so no words, and none of 0/O, 1/I, 8/B, M/N, F/S or the letters that rhyme with B. */
export const codeAlphabet = 'CFHJKLMQRWXY245679';
export const codeLength = 8;
export const resumeCodeLength = 16;
export const codePrefixPattern = /^[A-Z]{0,3}$/;

export interface JoinCode {
  /** Names the server when classes are split across several; otherwise empty. */
  readonly prefix: string;
  /** As it is shown and stored: `HK47-RW2X`, or `B-HK47-RW2X` with a prefix. */
  readonly text: string;
}

/** Reads a code as a person might type it: any case or width, with or without spaces and dashes. */
export function parseJoinCode(typed: string): JoinCode | undefined {
  return parseCode(typed, codeLength);
}

/** A learner's private code has four groups: `HK47-RW2X-9CFM-QL56`. No text is both kinds of code. */
export function parseResumeCode(typed: string): JoinCode | undefined {
  return parseCode(typed, resumeCodeLength);
}

function parseCode(typed: string, length: number): JoinCode | undefined {
  const plain = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '');
  const prefix = plain.slice(0, -length);
  const body = plain.slice(-length);
  const wellFormed =
    codePrefixPattern.test(prefix) && new RegExp(`^[${codeAlphabet}]{${length}}$`).test(body);
  if (!wellFormed) return undefined;
  return { prefix, text: [prefix, ...body.match(/.{4}/g)!].filter(Boolean).join('-') };
}

/** The end of a join link. A fragment is never sent to a server, so it stays out of logs. */
export function invitationFragment({ code, pass }: Required<Invitation>): string {
  return `#${new URLSearchParams({ code, pass })}`;
}

export function readInvitation(fragment: string): Invitation | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const code = fields.get('code');
  return code ? { code, pass: fields.get('pass') ?? undefined } : undefined;
}

/** The end of a learner's private link. */
export function resumeFragment(code: string): string {
  return `#${new URLSearchParams({ resume: code })}`;
}

export function readResumeCode(fragment: string): string | undefined {
  return new URLSearchParams(fragment.replace(/^#/, '')).get('resume') || undefined;
}
