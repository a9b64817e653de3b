import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { ApiContext } from './api-request.ts';

/** For learners, whose requests are many: a `Response` costs more than the work behind most. */
export function sendJson(c: ApiContext, value: unknown): Response {
  c.env.outgoing.setHeader('Content-Type', 'application/json').end(JSON.stringify(value));
  return RESPONSE_ALREADY_SENT;
}
