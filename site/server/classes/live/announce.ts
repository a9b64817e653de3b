// What follows a committed change to a learner: telling dashboards, projectors and waiting tabs.
import type { ClassContext } from '../class-context.ts';
import type { StoredLearner } from '../storage/learner-table.ts';
import { topics } from './dashboard-feed.ts';

export function announceLearner(context: ClassContext, { classId, learner }: StoredLearner): void {
  context.feed.publish(classId, { type: 'learner', learner });
  context.feed.touch(classId, 'learners');
  context.tabs.wakeLearner(classId, learner.id);
}

export function announceDeparture(context: ClassContext, gone: StoredLearner): void {
  const { feed, tabs, voteCache } = context;
  const { classId, learner } = gone;
  voteCache.forget(classId);
  tabs.forgetLearner(classId, learner.id);
  feed.publish(classId, { type: 'left', learnerId: learner.id });
  feed.touch(classId, ...topics);
}
