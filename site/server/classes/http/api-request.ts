import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import type { z } from 'zod';
import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import { classLimits } from '../../../shared/class-protocol/limits.ts';

export interface ApiEnvironment {
  Bindings: HttpBindings;
  Variables: { address: string; keyHash: string };
}

export type ApiContext = Context<ApiEnvironment>;

export function bearerKey(c: ApiContext): string {
  return /^Bearer +(\S+)$/i.exec(c.env.incoming.headers.authorization ?? '')?.[1] ?? '';
}

export async function readBody<Body>(c: ApiContext, schema: z.ZodType<Body>): Promise<Body> {
  // A page on another site cannot send this type without a CORS preflight.
  if (!/^application\/json\s*(;|$)/i.test(c.env.incoming.headers['content-type'] ?? '')) {
    throw new ClassError('invalid', 'Send the body with Content-Type: application/json.');
  }
  const result = schema.safeParse(await readJson(c));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = issue?.path.join('.').slice(0, 200) || 'body';
  const joiner = issue?.code === 'custom' ? '' : ' is wrong.';
  throw new ClassError('invalid', `The ${field}${joiner} ${issue?.message}.`);
}

async function readJson(c: ApiContext): Promise<unknown> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    // Keep the stream open on an error, or the client would see a reset and not the message.
    for await (const chunk of c.env.incoming.iterator({ destroyOnReturn: false })) {
      bytes += chunk.length;
      if (bytes > classLimits.bodyBytes) break;
      chunks.push(chunk);
    }
    if (bytes <= classLimits.bodyBytes) {
      return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks)));
    }
  } catch {
    throw new ClassError('invalid', 'The body is not complete JSON in UTF-8.');
  }
  throw new ClassError('too-large', `A request may be at most ${classLimits.bodyBytes} bytes.`);
}
