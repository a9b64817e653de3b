import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { InstructorClient } from '../../../shared/class-protocol/client.ts';
import type { InstructorKeyStore, SavedClass } from '../storage/instructor-keys.ts';
import { ClassEnded, WithClassKey } from '../WithClassKey.tsx';
import { DashboardView } from './DashboardView.tsx';
import type { CourseOutline } from './led-class.ts';
import { followInTab } from './follow-in-tab.ts';
import { LiveDashboard } from './live-dashboard.ts';

/** The composition root of `/class/dashboard/`. */
export function DashboardPage({ course }: { readonly course: CourseOutline }): JSX.Element {
  return (
    <WithClassKey>
      {(saved, keyStore) => (
        <ConnectedDashboard saved={saved} keyStore={keyStore} course={course} />
      )}
    </WithClassKey>
  );
}

interface ConnectedDashboardProps {
  readonly saved: SavedClass;
  readonly keyStore: InstructorKeyStore;
  readonly course: CourseOutline;
}

function ConnectedDashboard({ saved, keyStore, course }: ConnectedDashboardProps): JSX.Element {
  const live = useMemo(
    () =>
      new LiveDashboard(new InstructorClient(saved.serverUrl, saved.instructorKey), Math.random),
    [saved],
  );
  useEffect(() => followInTab(live), [live]);
  const state = live.feed.state.value;
  const dashboard = live.dashboard.value;
  useEffect(() => {
    if (state === 'deleted') keyStore.forget(saved.id);
  }, [state]);

  if (live.feed.hasEnded) return <ClassEnded state={state} />;
  return (
    <div class="class-dashboard">
      <div class="class-feed" role="status">
        {state === 'connecting' && <p class="lab-muted">Connecting…</p>}
        {state === 'disconnected' && (
          <p class="lab-notice warn">
            {live.feed.cause.value} Reconnecting by itself. Learners can carry on, and this page
            will catch up.
          </p>
        )}
      </div>
      {dashboard && (
        <DashboardView
          live={live}
          dashboard={dashboard}
          course={course}
          instructorKey={saved.instructorKey}
        />
      )}
    </div>
  );
}
