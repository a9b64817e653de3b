import { Hono, type MiddlewareHandler } from 'hono';
import { ClassError } from '../../../shared/class-protocol/class-error.ts';
import {
  answerBatchSchema,
  ballotSchema,
  helpSchema,
  invitationSchema,
  joinSchema,
  reportBatchSchema,
  resumeSchema,
} from '../../../shared/class-protocol/requests.ts';
import { secretPattern } from '../../../shared/class-protocol/secret.ts';
import type { LearnerActions } from '../learner/learner-actions.ts';
import type { MembershipActions } from '../learner/membership-actions.ts';
import { bearerKey, readBody, type ApiContext, type ApiEnvironment } from './api-request.ts';
import type { JoinGuard } from './join-guard.ts';
import type { RateLimiter } from './rate-limiter.ts';
import type { ResumeGuard } from './resume-guard.ts';
import { sendJson } from './send-json.ts';

export interface LearnerRouteParts {
  readonly learner: LearnerActions;
  readonly membership: MembershipActions;
  readonly joinGuard: JoinGuard;
  readonly resumeGuard: ResumeGuard;
  readonly rate: RateLimiter;
}

export function learnerRoutes(parts: LearnerRouteParts): Hono<ApiEnvironment> {
  const { learner, membership, joinGuard, resumeGuard, rate } = parts;
  const joined: MiddlewareHandler<ApiEnvironment> = async (c, next) => {
    joinGuard.remember(c.var.address, learner.authenticate(c.var.keyHash).classId);
    rate.consumeOrThrow(c.var.keyHash, 'requests');
    await next();
  };

  return new Hono<ApiEnvironment>()
    .post('/look-up', async (c) =>
      sendJson(c, joinGuard.admit(c.var.address, await readBody(c, invitationSchema)).state),
    )
    .post('/look-up/resume', async (c) =>
      sendJson(c, resumeGuard.admit(c.var.address, (await readBody(c, resumeSchema)).code).offer),
    )
    .put('/me', async (c) => {
      newToken(c);
      const request = await readBody(c, joinSchema);
      const { id } = joinGuard.admit(c.var.address, request).state;
      return sendJson(c, await membership.join(c.var.keyHash, id, request.name));
    })
    .put('/me/device', async (c) => {
      const token = newToken(c);
      const { code } = resumeGuard.admit(c.var.address, (await readBody(c, resumeSchema)).code);
      return sendJson(c, await membership.resume(token, code));
    })
    .post('/me/resume-code', joined, async (c) =>
      sendJson(c, { code: await membership.resumeCode(bearerKey(c)) }),
    )
    .delete('/me/device', joined, async (c) => {
      await membership.signOut(c.var.keyHash);
      return sendJson(c, {});
    })
    .delete('/me', joined, async (c) => {
      await membership.leave(c.var.keyHash);
      return sendJson(c, {});
    })
    .get('/me', joined, (c) => sendJson(c, learner.state(c.var.keyHash)))
    .get('/me/changes', joined, async (c) =>
      sendJson(
        c,
        (await learner.waitForChange(c.var.keyHash, c.req.query(), c.env.outgoing)) ?? {},
      ),
    )
    .get('/me/work', joined, (c) =>
      sendJson(c, learner.savedWork(c.var.keyHash, Number(c.req.query('after') ?? 0))),
    )
    .post('/me/reports', joined, async (c) => {
      const { reports, sentAt } = await readBody(c, reportBatchSchema);
      return sendJson(c, await learner.report(c.var.keyHash, reports, sentAt));
    })
    .post('/me/answers', joined, async (c) => {
      const { answers, sentAt } = await readBody(c, answerBatchSchema);
      await learner.answer(c.var.keyHash, answers, sentAt);
      return sendJson(c, {});
    })
    .put('/me/vote', joined, async (c) =>
      sendJson(c, await learner.vote(c.var.keyHash, await readBody(c, ballotSchema))),
    )
    .put('/me/help', joined, async (c) =>
      sendJson(c, await learner.setHelp(c.var.keyHash, await readBody(c, helpSchema))),
    );
}

function newToken(c: ApiContext): string {
  const token = bearerKey(c);
  if (secretPattern.test(token)) return token;
  throw new ClassError('invalid', 'Joining takes a new token of 32 random hexadecimal digits.');
}
