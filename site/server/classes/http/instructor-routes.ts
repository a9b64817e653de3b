import { Hono } from 'hono';
import { classLimits } from '../../../shared/class-protocol/limits.ts';
import {
  classChangeSchema,
  learnerChangeSchema,
  learnerVersionSchema,
  mergeSchema,
  resolveHelpSchema,
} from '../../../shared/class-protocol/requests.ts';
import type { ClassViews } from '../instructor/class-views.ts';
import type { InstructorActions } from '../instructor/instructor-actions.ts';
import type { RosterActions } from '../instructor/roster-actions.ts';
import { readBody, type ApiContext, type ApiEnvironment } from './api-request.ts';
import { eventStream, type EventStreamOptions } from './event-stream.ts';
import type { JoinGuard } from './join-guard.ts';
import type { RateLimiter } from './rate-limiter.ts';

export interface InstructorRouteParts {
  readonly instructor: InstructorActions;
  readonly roster: RosterActions;
  readonly views: ClassViews;
  readonly joinGuard: JoinGuard;
  readonly rate: RateLimiter;
}

export function instructorRoutes(parts: InstructorRouteParts): Hono<ApiEnvironment> {
  const { instructor, roster, views, joinGuard, rate } = parts;
  return new Hono<ApiEnvironment>()
    .use(async (c, next) => {
      joinGuard.remember(c.var.address, instructor.authenticate(c.var.keyHash).state.id);
      rate.consumeOrThrow(c.var.keyHash, 'requests');
      await next();
    })
    .get('/', (c) => c.json(views.dashboard(c.var.keyHash)))
    .patch('/', async (c) =>
      c.json(await instructor.change(c.var.keyHash, await readBody(c, classChangeSchema))),
    )
    .delete('/', async (c) => {
      await instructor.deleteClass(c.var.keyHash);
      return c.json({});
    })
    .get('/events', (c) => {
      const withSummaries = c.req.query('summaries') !== undefined;
      return stream(c, (subscriber) =>
        views.watchDashboard(c.var.keyHash, subscriber, withSummaries),
      );
    })
    .get('/room', (c) => c.json(views.room(c.var.keyHash)))
    .get('/room/events', (c) =>
      stream(c, (subscriber) => views.watchRoom(c.var.keyHash, subscriber)),
    )
    .get('/csv', (c) =>
      c.body(instructor.csv(c.var.keyHash), 200, {
        'Content-Type': 'text/csv; charset=utf-8',
        'Content-Disposition': 'attachment; filename="class.csv"',
      }),
    )
    .get('/code', (c) =>
      c.body(instructor.codeZip(c.var.keyHash), 200, {
        'Content-Type': 'application/zip',
        'Content-Disposition': 'attachment; filename="class-code.zip"',
      }),
    )
    .get('/learners/:id/work', (c) =>
      c.json(instructor.latestWork(c.var.keyHash, c.req.param('id'), c.req.query('exercise'))),
    )
    .get('/learners/:id/answers', (c) => c.json(views.answersOf(c.var.keyHash, c.req.param('id'))))
    .patch('/learners/:id', async (c) => {
      const change = await readBody(c, learnerChangeSchema);
      return c.json(await roster.change(c.var.keyHash, c.req.param('id'), change));
    })
    .post('/learners/:id/resume-code', async (c) => {
      const { version } = await readBody(c, learnerVersionSchema);
      const code = await roster.reissueResumeCode(c.var.keyHash, c.req.param('id'), version);
      return c.json({ code });
    })
    .post('/learners/:id/merge', async (c) => {
      const { duplicateId } = await readBody(c, mergeSchema);
      await roster.merge(c.var.keyHash, c.req.param('id'), duplicateId);
      return c.json({});
    })
    .post('/learners/:id/resolve-help', async (c) => {
      const { sequence } = await readBody(c, resolveHelpSchema);
      await roster.resolveHelp(c.var.keyHash, c.req.param('id'), sequence);
      return c.json({});
    })
    .delete('/learners/:id', async (c) => {
      await roster.remove(c.var.keyHash, c.req.param('id'));
      return c.json({});
    });
}

function stream(c: ApiContext, subscribe: EventStreamOptions['subscribe']): Response {
  const backlogBytes = classLimits.dashboardBacklogBytes;
  // The second header stops nginx from holding events back.
  return c.body(eventStream({ subscribe, connection: c.env.outgoing, backlogBytes }), 200, {
    'Content-Type': 'text/event-stream',
    'X-Accel-Buffering': 'no',
  });
}
