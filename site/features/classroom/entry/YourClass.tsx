import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CatalogTrack } from '../../../shared/catalog.ts';
import { noTranslate } from '../../../ui/no-translate.ts';
import { trackLessonUrl } from '../class-urls.ts';
import type { ClassSync } from '../learner/class-sync.ts';
import { connectionMessages, endMessages } from '../learner/messages.ts';
import { ConfirmButton } from '../../../ui/ConfirmButton.tsx';
import { focusPage } from '../../../ui/focus-page.ts';
import { PrivateLink } from './PrivateLink.tsx';
import { WhatIsShared } from './WhatIsShared.tsx';

export type Arrival = 'joined' | 'resumed';

interface YourClassProps {
  readonly classSync: ClassSync;
  readonly tracks: readonly CatalogTrack[];
  /** Whether the page was opened with a join link. */
  readonly invited: boolean;
  /** How the learner has just come into the class, on this page. */
  readonly arrival: Arrival | undefined;
  readonly onResume: () => void;
}

export function YourClass(props: YourClassProps): JSX.Element | null {
  const { classSync, tracks, invited, arrival } = props;
  const membership = classSync.memberships.current.value;
  const status = membership?.status;
  const root = useRef<HTMLElement>(null);
  const before = useRef(arrival ? undefined : status);
  const hasLeft = useRef(false);
  if (status) hasLeft.current = status === 'leaving';

  // Joining and leaving take away the button that had the focus.
  useLayoutEffect(() => {
    if (before.current === status) return;
    before.current = status;
    if (root.current) root.current.focus();
    else focusPage();
  }, [status]);

  if (!membership && !hasLeft.current) return null;
  if (membership?.status !== 'member') {
    return (
      <section ref={root} class="lab-notice lab-row class-narrow" tabIndex={-1}>
        <p role="status">
          {membership
            ? endMessages[membership.status]
            : 'You have left the class. Your own work is still here.'}
        </p>
        {membership && (status !== 'leaving' || classSync.connection.value === 'disconnected') && (
          <button type="button" class="lab-button small" onClick={() => classSync.forget()}>
            {status === 'leaving' ? 'Stop trying to delete it' : 'Dismiss'}
          </button>
        )}
      </section>
    );
  }

  const { title, track, lessons, pointer } = membership.class;
  return (
    <section ref={root} class="lab-card lab-stack class-narrow" tabIndex={-1}>
      <h2>
        You are in <bdi>{title}</bdi> as <bdi {...noTranslate}>{membership.name}</bdi>
      </h2>
      {invited && <p class="lab-notice">To join a different class, leave this one first.</p>}
      <p class="lab-muted" role="status">
        {connectionMessages[classSync.connection.value]} {classSync.serverError.value}
      </p>
      {arrival === 'resumed' && !classSync.receiver.refusal.value && (
        <p class={`lab-notice ${membership.workVersion === null ? '' : 'pass'}`} role="status">
          {membership.workVersion === null
            ? 'Fetching your work…'
            : 'Your code and ticks are in this browser. Each exercise opens with its newest draft; other drafts are in its History.'}
        </p>
      )}
      <a
        class="lab-button primary large"
        href={trackLessonUrl(pointer?.lesson ?? lessons[0] ?? '', track)}
      >
        {pointer ? 'Go to the current lesson' : 'Go to the first lesson'}
      </a>
      <PrivateLink code={membership.resumeCode} open={arrival === 'joined'} />
      <WhatIsShared track={track} tracks={tracks} />
      {!membership.sharesActivity && (
        <p class="lab-notice lab-row">
          When you joined, answers to predictions and the open lesson were not on this list. This
          browser does not share them until you agree.
          <button type="button" class="lab-button small" onClick={() => classSync.shareActivity()}>
            Share these too
          </button>
        </p>
      )}
      <div class="lab-row">
        <button type="button" class="lab-button" onClick={props.onResume}>
          Use another private code
        </button>
        <ConfirmButton
          label="Sign out"
          question="Sign this browser out of the class?"
          onConfirm={() => classSync.signOut()}
        >
          You stay in the class, and your work stays on the class server and in this browser. To
          come back you need your private code, so keep a copy of the code first.
        </ConfirmButton>
        <ConfirmButton
          label="Leave the class"
          question="Leave this class?"
          onConfirm={() => classSync.leave()}
        >
          Sharing stops on all your devices, and your name and work are deleted from the class
          server. Your work stays in this browser.
        </ConfirmButton>
      </div>
    </section>
  );
}
