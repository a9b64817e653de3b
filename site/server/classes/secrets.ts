import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  hash,
  randomBytes,
  randomInt,
} from 'node:crypto';
import {
  codeAlphabet,
  codeLength,
  parseJoinCode,
  parseResumeCode,
  resumeCodeLength,
} from '../../shared/class-protocol/join-code.ts';

const nonceBytes = 16;

/** Keys are random and long, so a slow or salted hash would add nothing. */
export function hashSecret(secret: string): string {
  return hash('sha256', secret);
}

export function newId(): string {
  return randomBytes(8).toString('hex');
}

export function newJoinCode(prefix: string): string {
  return newCode(prefix, codeLength, parseJoinCode);
}

export function newResumeCode(prefix: string): string {
  return newCode(prefix, resumeCodeLength, parseResumeCode);
}

function newCode(prefix: string, length: number, parse: typeof parseJoinCode): string {
  const body = Array.from({ length }, () => codeAlphabet[randomInt(codeAlphabet.length)]);
  const code = parse(prefix + body.join(''));
  if (!code) throw new RangeError(`"${prefix}" cannot begin a code.`);
  return code.text;
}

/** Encrypts `text` so that only a request with the token can read it: the server keeps no tokens. */
export function seal(text: string, token: string): string {
  const nonce = randomBytes(nonceBytes);
  const cipher = createCipheriv('aes-256-ctr', sealingKey(token), nonce);
  return Buffer.concat([nonce, cipher.update(text), cipher.final()]).toString('base64');
}

export function unseal(sealed: string, token: string): string {
  const bytes = Buffer.from(sealed, 'base64');
  const cipher = createDecipheriv('aes-256-ctr', sealingKey(token), bytes.subarray(0, nonceBytes));
  return Buffer.concat([cipher.update(bytes.subarray(nonceBytes)), cipher.final()]).toString();
}

function sealingKey(token: string): Buffer {
  return createHmac('sha256', token).update('seal').digest();
}
