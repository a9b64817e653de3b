import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { withBase } from '../../../shared/urls.ts';
import { pageStorage } from '../../progress/page-progress.ts';
import { replaceFragment, siteUrl } from '../class-urls.ts';
import { InstructorClient } from '../../../shared/class-protocol/client.ts';
import { findClassServers } from '../../../shared/class-protocol/discovery.ts';
import { InstructorKeyStore, type SavedClass } from '../storage/instructor-keys.ts';
import { NeedsServer } from '../NeedsServer.tsx';
import { useLoaded } from '../../../ui/use-loaded.tsx';
import { RecoveryContext } from '../../../ui/use-recovery.ts';
import { waitForServers } from '../wait-for-servers.ts';
import { findAccess, type Access } from './dashboard-access.ts';
import { DashboardView } from './DashboardView.tsx';
import type { CourseOutline } from './led-class.ts';
import { followInTab } from './follow-in-tab.ts';
import { LiveDashboard } from './live-dashboard.ts';

/** The composition root of `/class/dashboard/`. */
export function DashboardPage({ course }: { readonly course: CourseOutline }): JSX.Element {
  return (
    <RecoveryContext.Provider value={waitForServers}>
      <DashboardOfUrl course={course} />
    </RecoveryContext.Provider>
  );
}

function DashboardOfUrl({ course }: { readonly course: CourseOutline }): JSX.Element {
  const keyStore = useMemo(() => new InstructorKeyStore(pageStorage('led-classes')), []);
  const { value: access, placeholder } = useLoaded(open, 'Opening the dashboard…');

  async function open(): Promise<Access> {
    const fields = new URLSearchParams(location.hash.slice(1));
    const found = await findAccess(fields, keyStore, () => findClassServers(siteUrl()));
    if (found.kind === 'granted' && found.remembered) {
      replaceFragment(`#${new URLSearchParams({ class: found.saved.id })}`);
    }
    return found;
  }

  // Another dashboard link, opened in this tab, changes only the fragment.
  useEffect(() => {
    const reopen = (): unknown => /^#(class|code)=/.test(location.hash) && location.reload();
    addEventListener('hashchange', reopen);
    return () => removeEventListener('hashchange', reopen);
  }, []);

  if (!access) return placeholder;
  if (access.kind === 'no-server') return <NeedsServer />;
  if (access.kind !== 'granted') {
    return (
      <Unavailable title="This browser has no key to that class">
        Open the dashboard link from the browser that created the class, or recover the dashboard
        with the operator key.
      </Unavailable>
    );
  }
  return (
    <div class="class-dashboard">
      {!access.remembered && (
        <p class="lab-notice warn">
          This browser cannot save the key to this class, so it is in the address bar. Bookmark the
          page, and keep the address off the projector.
        </p>
      )}
      <ConnectedDashboard saved={access.saved} keyStore={keyStore} course={course} />
    </div>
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
  const state = live.state.value;
  const dashboard = live.dashboard.value;
  useEffect(() => {
    if (state === 'deleted') keyStore.forget(saved.id);
  }, [state]);

  if (state === 'deleted') {
    return (
      <Unavailable title="The class has been deleted">
        Its names, progress and code are gone from the server. Learners keep their own work.
      </Unavailable>
    );
  }
  if (state === 'unauthorised') {
    return (
      <Unavailable title="This key no longer opens the class">
        The class was deleted, its key was replaced, or the server was started on another data
        folder.
      </Unavailable>
    );
  }
  return (
    <>
      <div class="class-feed" role="status">
        {state === 'connecting' && <p class="lab-muted">Connecting…</p>}
        {state === 'disconnected' && (
          <p class="lab-notice warn">
            {live.cause.value} Reconnecting by itself. Learners can carry on, and this page will
            catch up.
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
    </>
  );
}

function Unavailable(props: { readonly title: string; readonly children: string }): JSX.Element {
  return (
    <div class="lab-card lab-stack class-narrow" role="alert">
      <h2>{props.title}</h2>
      <p>{props.children}</p>
      <a class="lab-button" href={withBase('/class/')}>
        Back to classes
      </a>
    </div>
  );
}
