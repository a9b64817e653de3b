import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { findClassServers } from '../../shared/class-protocol/discovery.ts';
import { withBase } from '../../shared/urls.ts';
import { useLoaded } from '../../ui/use-loaded.tsx';
import { RecoveryContext } from '../../ui/use-recovery.ts';
import { pageStorage } from '../progress/page-progress.ts';
import { replaceFragment, siteUrl } from './class-urls.ts';
import { findAccess, type Access } from './dashboard/dashboard-access.ts';
import type { FeedState } from './feed.ts';
import { NeedsServer } from './NeedsServer.tsx';
import { InstructorKeyStore, type SavedClass } from './storage/instructor-keys.ts';
import { waitForServers } from './wait-for-servers.ts';

interface WithClassKeyProps {
  readonly children: (saved: SavedClass, keyStore: InstructorKeyStore) => JSX.Element;
}

/** Finds the instructor's key to the class that the address names, or explains why there is none. */
export function WithClassKey(props: WithClassKeyProps): JSX.Element {
  return (
    <RecoveryContext.Provider value={waitForServers}>
      <ClassOfUrl {...props} />
    </RecoveryContext.Provider>
  );
}

function ClassOfUrl({ children }: WithClassKeyProps): JSX.Element {
  const keyStore = useMemo(() => new InstructorKeyStore(pageStorage('led-classes')), []);
  const { value: access, placeholder } = useLoaded(open, 'Opening the class…');

  async function open(): Promise<Access> {
    const fields = new URLSearchParams(location.hash.slice(1));
    const found = await findAccess(fields, keyStore, () => findClassServers(siteUrl()));
    if (found.kind === 'granted' && found.remembered) {
      replaceFragment(`#${new URLSearchParams({ class: found.saved.id })}`);
    }
    return found;
  }

  // A link to another class, opened in this tab, changes only the fragment.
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
    <>
      {!access.remembered && (
        <p class="lab-notice warn">
          This browser cannot save the key to this class, so it is in the address bar. Bookmark the
          page, and keep the address off the projector.
        </p>
      )}
      {children(access.saved, keyStore)}
    </>
  );
}

export function ClassEnded({ state }: { readonly state: FeedState }): JSX.Element {
  return state === 'deleted' ? (
    <Unavailable title="The class has been deleted">
      Its names, progress and code are gone from the server. Learners keep their own work.
    </Unavailable>
  ) : (
    <Unavailable title="This key no longer opens the class">
      The class was deleted, its key was replaced, or the server was started on another data folder.
    </Unavailable>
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
