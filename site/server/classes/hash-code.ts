import type { Files } from '../../../sandbox-runtime/protocol/job.ts';
import { hashSecret } from './secrets.ts';

/** The order of the files makes no difference. */
export function hashCode(files: Files): string {
  return hashSecret(JSON.stringify(Object.entries(files).sort()));
}
