import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { withBase } from '../../../shared/urls.ts';
import { trackLessonUrl } from '../class-urls.ts';
import { messageKinds, type Membership, type MessageKind } from '../storage/membership-record.ts';
import { focusPage } from '../../../ui/focus-page.ts';
import { roundKey } from './ballots.ts';
import type { ClassSync } from './class-sync.ts';
import { HelpForm } from './HelpForm.tsx';
import { connectionMessages, endMessages, workRefusedMessages } from './messages.ts';
import { voteName, VotePanel } from './VotePanel.tsx';

interface ClassBarProps {
  readonly classSync: ClassSync;
  readonly currentLesson: string | undefined;
}

export function ClassBar(props: ClassBarProps): JSX.Element | null {
  const { classSync } = props;
  const membership = classSync.memberships.current.value;
  if (!membership) return null;
  const { status, vote } = membership;
  // No bar after leaving, even while the deletion is still pending.
  if (status === 'leaving') return null;

  function dismiss(): void {
    focusPage();
    classSync.forget();
  }

  return (
    <aside class="class-bar" aria-label="Your class" aria-live="polite">
      {status === 'member' ? (
        <>
          {/* The panel itself is too long to be read out. */}
          <p class="sr-only">
            {vote?.phase === 'open' &&
              `${voteName(vote)}: ${vote.title} Answer it in “Your class”, at the end of the page.`}
          </p>
          {messageKinds.map((kind) => (
            <InstructorMessage key={kind} {...props} membership={membership} kind={kind} />
          ))}
          <LessonPointer {...props} membership={membership} />
          <RefusedWork {...props} />
          {vote && (
            <VotePanel
              key={roundKey(vote)}
              classSync={classSync}
              membership={membership}
              vote={vote}
            />
          )}
          <StatusLine {...props} membership={membership} />
        </>
      ) : (
        <div class="class-bar-line news">
          <p>
            {endMessages[status]}{' '}
            {status === 'signed-out' && <a href={withBase('/class/')}>Enter a private code</a>}
          </p>
          <button type="button" class="lab-button small" onClick={dismiss}>
            Dismiss
          </button>
        </div>
      )}
    </aside>
  );
}

type MemberProps = ClassBarProps & { readonly membership: Membership };

const messageLabels: Record<MessageKind, string> = {
  announcement: 'Announcement',
  reply: 'Reply from your instructor',
};

function InstructorMessage(
  props: MemberProps & { readonly kind: MessageKind },
): JSX.Element | null {
  const { classSync, membership, kind } = props;
  const message = membership.messages[kind];
  if (!message || message.sentAt === membership.dismissed[kind]) return null;

  function dismiss(): void {
    focusPage();
    classSync.dismissMessage(kind);
  }

  return (
    <div class="class-bar-line news" role="group" aria-label={messageLabels[kind]}>
      <p>
        <strong>{messageLabels[kind]}:</strong> <bdi>{message.text}</bdi>
      </p>
      <button type="button" class="lab-button small" onClick={dismiss}>
        Dismiss
      </button>
    </div>
  );
}

function RefusedWork({ classSync }: ClassBarProps): JSX.Element | null {
  const cause = classSync.receiver.refusal.value?.cause;
  if (!cause) return null;
  return (
    <div class="class-bar-line news warn">
      <p>
        {workRefusedMessages[cause]}{' '}
        {cause === 'full' && <a href={withBase('/course/#make-room')}>Make room</a>}
      </p>
    </div>
  );
}

function LessonPointer({ classSync, membership, currentLesson }: MemberProps): JSX.Element | null {
  const { pointer, track } = membership.class;
  const isHere = pointer?.lesson === currentLesson;
  useEffect(() => {
    if (pointer && isHere) classSync.dismissPointer();
  }, [pointer?.version, isHere]);

  const lesson = classSync.lessons.value.find(({ slug }) => slug === pointer?.lesson);
  if (!pointer || !lesson || isHere || pointer.version <= membership.pointerSeen) return null;

  function decline(): void {
    focusPage();
    classSync.dismissPointer();
  }

  return (
    <div class="class-bar-line news">
      <p>
        Your instructor points to <a href={trackLessonUrl(lesson.slug, track)}>{lesson.title}</a>
      </p>
      <button type="button" class="lab-button small quiet" onClick={decline}>
        Not now
      </button>
    </div>
  );
}

function StatusLine({ classSync, membership, currentLesson }: MemberProps): JSX.Element {
  const [asking, setAsking] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const connection = classSync.connection.value;
  const { request, delivered } = membership.help;
  const close = (): void => {
    setAsking(false);
    button.current?.focus();
  };

  return (
    <>
      {asking && !request && (
        <HelpForm classSync={classSync} currentLesson={currentLesson} onClose={close} />
      )}
      <div class="class-bar-line">
        <p>
          <span class="class-bar-light" data-connection={connection} />
          <a href={withBase('/class/')} title="Your private link, what is shared, and how to leave">
            {connectionMessages[connection]}
          </a>
          {classSync.solutionsHeld.value && <span class="lab-badge">Solutions held</span>}
          {request && (
            <span class="lab-badge warn">
              {delivered ? 'In the help queue' : 'Help request not sent yet'}
            </span>
          )}
        </p>
        <button
          ref={button}
          type="button"
          class="lab-button small"
          aria-live="off"
          aria-expanded={request ? undefined : asking}
          onClick={() => (request ? classSync.askForHelp(null) : setAsking(!asking))}
        >
          {request ? 'Cancel request' : 'Ask for help'}
        </button>
      </div>
    </>
  );
}
