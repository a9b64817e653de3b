import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { CatalogTrack } from '../../../shared/catalog.ts';
import { pageStorage } from '../../progress/page-progress.ts';
import { siteUrl } from '../class-urls.ts';
import { pageClassSync } from '../learner/page-class-sync.ts';
import { findClassServers } from '../../../shared/class-protocol/discovery.ts';
import { readInvitation } from '../../../shared/class-protocol/join-code.ts';
import { InstructorKeyStore } from '../storage/instructor-keys.ts';
import { NeedsServer } from '../NeedsServer.tsx';
import { useLoaded } from '../../../ui/use-loaded.tsx';
import { RecoveryContext } from '../../../ui/use-recovery.ts';
import { waitForServers } from '../wait-for-servers.ts';
import { JoinForm } from './JoinForm.tsx';
import { CreateClassForm } from './CreateClassForm.tsx';
import { InstructorClassList } from './InstructorClassList.tsx';
import { YourClass } from './YourClass.tsx';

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
  const invitation = readInvitation(useFragment());
  const membership = classSync.memberships.current.value;
  const canJoin = membership?.status !== 'member' && membership?.status !== 'leaving';
  const servers = found.value ?? [];

  return (
    <div class="lab-stack">
      <YourClass classSync={classSync} tracks={tracks} invited={invitation !== undefined} />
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

/** A join link opened in a tab that is already here changes only the fragment. */
function useFragment(): string {
  const [, setChanges] = useState(0);
  useEffect(() => {
    const changed = (): void => setChanges((count) => count + 1);
    addEventListener('hashchange', changed);
    return () => removeEventListener('hashchange', changed);
  }, []);
  return location.hash;
}
