import { ClassError } from '../../shared/class-protocol/class-error.ts';
import type { ClassLimits } from '../../shared/class-protocol/limits.ts';
import type { InstructorClass } from '../../shared/class-protocol/responses.ts';
import type { CatalogIndex } from './catalog-index.ts';
import type { DashboardFeed } from './live/dashboard-feed.ts';
import type { LearnerTabs } from './live/learner-tabs.ts';
import type { AnswerTable } from './storage/answer-table.ts';
import type { ClassTable, StoredClass } from './storage/class-table.ts';
import type { Database } from './storage/database.ts';
import type { DeviceReportTable } from './storage/device-report-table.ts';
import type { DeviceTable } from './storage/device-table.ts';
import type { LearnerTable } from './storage/learner-table.ts';
import type { ProgressTable } from './storage/progress-table.ts';
import type { VoteTable } from './storage/vote-table.ts';
import type { VoteCache } from './vote-cache.ts';

/** What the three roles work with. `createClassApi` puts it together. */
export interface ClassContext {
  readonly database: Database;
  readonly classes: ClassTable;
  readonly learners: LearnerTable;
  readonly devices: DeviceTable;
  readonly progress: ProgressTable;
  readonly deviceReports: DeviceReportTable;
  readonly votes: VoteTable;
  readonly answers: AnswerTable;
  readonly voteCache: VoteCache;
  readonly feed: DashboardFeed;
  readonly tabs: LearnerTabs;
  readonly catalog: CatalogIndex;
  readonly limits: ClassLimits;
  readonly codePrefix: string;
  readonly now: () => number;
  /** Asked each time, because a laptop's addresses change when it joins the room's network. */
  readonly siteUrls: () => readonly string[];
  readonly log: (error: unknown) => void;
}

/** The key's hash picks the class, so no instructor's call can reach another. */
export function classOfKey({ classes }: ClassContext, keyHash: string): StoredClass {
  const stored = classes.find('key_hash', keyHash);
  if (stored) return stored;
  throw new ClassError('unauthorised', 'That instructor key is wrong, or its class was deleted.');
}

export function toInstructorClass(
  { classes, siteUrls }: ClassContext,
  { state, ...rest }: StoredClass,
): InstructorClass {
  return { ...state, ...rest, spotlight: classes.whoIsInSpotlight(state.id), siteUrls: siteUrls() };
}
