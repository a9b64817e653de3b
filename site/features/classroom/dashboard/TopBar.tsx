import type { ComponentChildren, JSX } from 'preact';
import { counted } from '../../../shared/counted.ts';
import { withBase } from '../../../shared/urls.ts';
import { noTranslate } from '../../../ui/no-translate.ts';
import { DialogButton } from './DialogButton.tsx';
import type { PanelProps } from './led-class.ts';
import { MessageForm } from './MessageForm.tsx';

interface TopBarProps extends PanelProps {
  readonly invitation: ComponentChildren;
  /** What "Manage class" opens. */
  readonly children: ComponentChildren;
}

export function TopBar({ led, dashboard, lesson, invitation, children }: TopBarProps): JSX.Element {
  const { class: classInfo, learners, online } = dashboard;
  const track = led.course.tracks.find(({ slug }) => slug === classInfo.track);
  const isLive = led.live.feed.state.value === 'live';
  const link = (label: string, path: string) => (
    <a class="lab-button small quiet" target="_blank" href={withBase(path)}>
      {label}
    </a>
  );

  return (
    <div class="class-top">
      <div>
        <h2 title={classInfo.title}>
          <bdi>{classInfo.title}</bdi>
        </h2>
        <p class="class-small">
          <span class={`lab-badge ${isLive ? 'pass' : 'warn'}`}>
            {isLive ? 'Live' : 'Not live'}
          </span>{' '}
          {counted(learners.length, 'learner')}, {Object.keys(online).length} online ·{' '}
          {track?.title ?? classInfo.track}
        </p>
      </div>
      <div class="lab-row">
        {lesson &&
          link(
            'Presenter view',
            `/present/${lesson.slug}/?track=${classInfo.track}&class=${classInfo.id}`,
          )}
        {link('Projector', `/class/projector/${location.hash}`)}
        {track?.hasNotes && link('Instructor notes', `/tracks/${track.slug}/notes/`)}
        <DialogButton
          title="Invite learners"
          label={
            <>
              Invite{' '}
              {classInfo.joiningOpen ? (
                <code {...noTranslate}>{classInfo.invitation.code}</code>
              ) : (
                '(joining is closed)'
              )}
            </>
          }
        >
          {() => invitation}
        </DialogButton>
        <DialogButton label="Announce" title="Send an announcement">
          {(close) => (
            <>
              <MessageForm
                label="Message to everyone"
                draft={led.drafts.announcement}
                takesFocus
                onSend={(announcement) => led.live.change({ announcement }).then(close)}
              />
              <p class="class-small">
                It appears on every learner's page, in place of the last announcement.
              </p>
            </>
          )}
        </DialogButton>
        <DialogButton label="Manage class" title="Manage the class">
          {() => children}
        </DialogButton>
      </div>
    </div>
  );
}
