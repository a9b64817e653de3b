import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { CatalogTrack } from '../../../shared/catalog.ts';
import { pageProgress, pageStorage } from '../../progress/page-progress.ts';
import { replaceFragment, siteUrl } from '../class-urls.ts';
import { pageClassSync } from '../learner/page-class-sync.ts';
import { showClassBar } from '../learner/show-class-bar.tsx';
import { findClassServers } from '../../../shared/class-protocol/discovery.ts';
import { readInvitation, readResumeCode } from '../../../shared/class-protocol/join-code.ts';
import { InstructorKeyStore } from '../storage/instructor-keys.ts';
import { NeedsServer } from '../NeedsServer.tsx';
import { focusPage } from '../../../ui/focus-page.ts';
import { useLoaded } from '../../../ui/use-loaded.tsx';
import { RecoveryContext } from '../../../ui/use-recovery.ts';
import { waitForServers } from '../wait-for-servers.ts';
import { JoinForm } from './JoinForm.tsx';
import { CreateClassForm } from './CreateClassForm.tsx';
import { InstructorClassList } from './InstructorClassList.tsx';
import { ResumeForm } from './ResumeForm.tsx';
import { YourClass, type Arrival } from './YourClass.tsx';

interface ClassPageProps {
  readonly tracks: readonly CatalogTrack[];
}

/** The composition root of `/class/`. */
export function ClassPage(props: ClassPageProps): JSX.Element {
  return (
    <RecoveryContext.Provider value={waitForServers}>
      <Sections {...props} />
    </RecoveryContext.Provider>
  );
}

function Sections({ tracks }: ClassPageProps): JSX.Element {
  const classSync = pageClassSync();
  const keyStore = useMemo(() => new InstructorKeyStore(pageStorage('led-classes')), []);
  const found = useLoaded(() => findClassServers(siteUrl()), 'Looking for the class server…');
  const fragment = useFragment();
  const invitation = readInvitation(fragment);
  const [resuming, setResuming] = useState<{ readonly code?: string }>();
  const [arrival, setArrival] = useState<Arrival>();
  const status = classSync.memberships.current.value?.status;
  const canJoin = status !== 'member' && status !== 'leaving';
  const servers = found.value ?? [];

  useEffect(() => showClassBar(classSync), []);
  useLayoutEffect(() => {
    const code = readResumeCode(fragment);
    if (!code) return;
    replaceFragment();
    setResuming({ code });
  }, [fragment]);

  function arrive(how: Arrival): void {
    replaceFragment();
    setResuming(undefined);
    setArrival(how);
  }

  // Resuming would replace the record that still has to delete the learner's data.
  if (resuming && servers.length > 0 && status !== 'leaving') {
    return (
      <ResumeForm
        key={resuming.code}
        servers={servers}
        tracks={tracks}
        code={resuming.code}
        classSync={classSync}
        progress={pageProgress()}
        onResumed={() => arrive('resumed')}
        onBack={() => {
          focusPage();
          setResuming(undefined);
        }}
      />
    );
  }
  return (
    <div class="lab-stack">
      <YourClass
        classSync={classSync}
        tracks={tracks}
        invited={invitation !== undefined}
        arrival={arrival}
        onResume={() => setResuming({})}
      />
      {found.placeholder}
      {found.value?.length === 0 && <NeedsServer />}
      {servers.length > 0 && (
        <div class="class-columns">
          {canJoin && (
            <JoinForm
              key={invitation?.code}
              servers={servers}
              tracks={tracks}
              invitation={invitation}
              memberships={classSync.memberships}
              onJoined={() => arrive('joined')}
              onResume={(code) => setResuming({ code })}
            />
          )}
          {!invitation && (
            <CreateClassForm
              servers={servers}
              tracks={tracks}
              keyStore={keyStore}
              collapsed={!canJoin}
            />
          )}
        </div>
      )}
      <InstructorClassList keyStore={keyStore} />
    </div>
  );
}

/** A link opened in a tab that is already here changes only the fragment. */
function useFragment(): string {
  const [, setChanges] = useState(0);
  useEffect(() => {
    const changed = (): void => setChanges((count) => count + 1);
    addEventListener('hashchange', changed);
    return () => removeEventListener('hashchange', changed);
  }, []);
  return location.hash;
}
