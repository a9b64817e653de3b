import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { ClassError } from '../../shared/class-protocol/class-error.ts';
import { classRates, type ClassLimits } from '../../shared/class-protocol/limits.ts';
import type { ServerInfo } from '../../shared/class-protocol/responses.ts';
import type { CatalogIndex } from './catalog-index.ts';
import type { ClassContext } from './class-context.ts';
import { bearerKey, type ApiEnvironment } from './http/api-request.ts';
import { clientAddress } from './http/client-address.ts';
import { errorResponse } from './http/error-response.ts';
import { instructorRoutes } from './http/instructor-routes.ts';
import { JoinGuard } from './http/join-guard.ts';
import { learnerRoutes } from './http/learner-routes.ts';
import { operatorRoutes } from './http/operator-routes.ts';
import { RateLimiter } from './http/rate-limiter.ts';
import { ResumeGuard } from './http/resume-guard.ts';
import { ClassViews } from './instructor/class-views.ts';
import { InstructorActions } from './instructor/instructor-actions.ts';
import { RosterActions } from './instructor/roster-actions.ts';
import { LearnerActions } from './learner/learner-actions.ts';
import { MembershipActions } from './learner/membership-actions.ts';
import { DashboardFeed } from './live/dashboard-feed.ts';
import { LearnerTabs } from './live/learner-tabs.ts';
import { OperatorActions } from './operator-actions.ts';
import { hashSecret } from './secrets.ts';
import { AnswerTable } from './storage/answer-table.ts';
import { ClassTable } from './storage/class-table.ts';
import type { Database } from './storage/database.ts';
import { DeviceReportTable } from './storage/device-report-table.ts';
import { DeviceTable } from './storage/device-table.ts';
import { LearnerTable } from './storage/learner-table.ts';
import { ProgressTable } from './storage/progress-table.ts';
import { VoteTable } from './storage/vote-table.ts';
import { VoteCache } from './vote-cache.ts';

export interface ClassApiOptions {
  readonly database: Database;
  readonly catalog: CatalogIndex;
  readonly limits: ClassLimits;
  readonly operatorKey: string;
  readonly codePrefix: string;
  readonly trustProxy: boolean;
  /** Origins other than the server's own whose pages may call it. */
  readonly allowedOrigins: readonly string[];
  readonly siteUrls: () => readonly string[];
  /** Milliseconds on a clock that never goes back, for rate limits and who is online. */
  readonly elapsed: () => number;
  readonly log: (error: unknown) => void;
}

/** The composition root of the class API. */
export function createClassApi(options: ClassApiOptions): Hono<ApiEnvironment> {
  const { database, codePrefix, elapsed } = options;
  const votes = new VoteTable(database);
  const context: ClassContext = {
    database,
    classes: new ClassTable(database),
    learners: new LearnerTable(database),
    devices: new DeviceTable(database),
    progress: new ProgressTable(database),
    deviceReports: new DeviceReportTable(database),
    votes,
    answers: new AnswerTable(database),
    voteCache: new VoteCache(votes),
    feed: new DashboardFeed(),
    tabs: new LearnerTabs(elapsed),
    catalog: options.catalog,
    limits: options.limits,
    codePrefix,
    now: Date.now,
    siteUrls: options.siteUrls,
    log: options.log,
  };
  const joinGuard = new JoinGuard(context.classes, elapsed);
  const instructorRate = new RateLimiter(classRates.instructor, elapsed);
  const wrongKeys = new RateLimiter(classRates.wrongKeys, elapsed);
  const membership = new MembershipActions(context);
  const operatorKeyHash = hashSecret(options.operatorKey);

  const forOperator = operatorRoutes(new OperatorActions(context), operatorKeyHash, instructorRate);
  const forInstructors = instructorRoutes({
    instructor: new InstructorActions(context),
    roster: new RosterActions(context),
    views: new ClassViews(context),
    joinGuard,
    rate: instructorRate,
  });
  const forLearners = learnerRoutes({
    learner: new LearnerActions(context),
    membership,
    joinGuard,
    resumeGuard: new ResumeGuard((code) => membership.offer(code), elapsed),
    rate: new RateLimiter(classRates.learner, elapsed),
  });

  return new Hono<ApiEnvironment>()
    .onError((error, c) => {
      try {
        // Only wrong keys are counted, so a right key works even from a throttled address.
        const isWrongKey = error instanceof ClassError && error.code === 'unauthorised';
        if (isWrongKey) wrongKeys.consumeOrThrow(c.var.address, 'wrong keys');
        return errorResponse(c, error, options.log);
      } catch (throttled) {
        return errorResponse(c, throttled, options.log);
      }
    })
    .options('*', cors({ origin: [...options.allowedOrigins], maxAge: 7200 }))
    .use((c, next) => {
      const { incoming, outgoing } = c.env;
      const { origin = '' } = incoming.headers;
      const forwardedFor = options.trustProxy ? c.req.header('X-Forwarded-For') : undefined;
      c.set('address', clientAddress(incoming.socket.remoteAddress, forwardedFor));
      c.set('keyHash', hashSecret(bearerKey(c)));
      // Set beneath the framework, so that `sendJson` sends them too.
      outgoing.setHeader('Cache-Control', 'no-store').setHeader('Vary', 'Origin');
      if (options.allowedOrigins.includes(origin)) {
        outgoing.setHeader('Access-Control-Allow-Origin', origin);
      }
      return next();
    })
    .get('/server', (c) => c.json({ service: 'di-lab', codePrefix } satisfies ServerInfo))
    .route('/classes', forOperator)
    .route('/class', forInstructors)
    .route('/', forLearners)
    .all('*', () => {
      throw new ClassError('not-found', 'The class API has no such method and path.');
    });
}
