import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { helpQueue } from '../../../../shared/class-protocol/dashboard.ts';
import { ActionButton } from '../ActionButton.tsx';
import { clockTime } from '../clock-time.ts';
import { LastReply, ReplyForm } from '../learner/Reply.tsx';
import { exerciseTitle, type PanelProps } from '../led-class.ts';
import { NameButton } from '../Name.tsx';
import { useLastKnown } from '../use-last-known.ts';

export function HelpQueue({ led, dashboard }: PanelProps): JSX.Element {
  const queue = helpQueue(dashboard);
  const [replyingTo, setReplyingTo] = useState<string>();
  // A request that is cancelled during a reply stays in view, with the text.
  const addressee = useLastKnown(dashboard.learners, replyingTo);
  const withdrawn = addressee && !queue.includes(addressee) ? addressee : undefined;
  const shown = withdrawn ? [withdrawn, ...queue] : queue;
  const heading = useRef<HTMLHeadingElement>(null);

  /** Moves the focus before the focused control is removed. */
  function finishWith(learnerId: string): void {
    heading.current?.focus({ preventScroll: true });
    setReplyingTo((id) => (id === learnerId ? undefined : id));
  }

  return (
    <section
      class="lab-card class-help"
      aria-label="Help queue"
      data-waiting={queue.length > 0 || undefined}
    >
      <div class="class-heading">
        <h2 ref={heading} tabIndex={-1}>
          Help queue
        </h2>
        <span class={queue.length > 0 ? 'lab-badge warn' : 'class-small'} role="status">
          {queue.length > 0 ? `${queue.length} waiting for help` : 'Nobody is waiting'}
        </span>
      </div>
      {shown.length > 0 && (
        <ol class="class-list">
          {shown.map((learner) => {
            const { id, name } = learner;
            const help = learner === withdrawn ? null : learner.help;
            return (
              <li key={id}>
                <div class="lab-row">
                  <NameButton led={led} learner={learner} exercise={help?.exercise} />
                  {help && id !== replyingTo && (
                    <button
                      type="button"
                      class="lab-button small"
                      aria-label={`Reply to ${name}`}
                      onClick={() => setReplyingTo(id)}
                    >
                      Reply
                    </button>
                  )}
                  {help && (
                    <ActionButton
                      name={`Done helping ${name}`}
                      onPress={() => {
                        finishWith(id);
                        return led.live.client.resolveHelp(id, help.sequence);
                      }}
                    >
                      Done
                    </ActionButton>
                  )}
                </div>
                <p>
                  <bdi>{help?.message}</bdi>
                </p>
                <p class="class-small">
                  {help ? clockTime(help.askedAt) : 'No longer waiting'}
                  {help?.exercise && ` · ${exerciseTitle(led, help.exercise)}`}
                </p>
                <LastReply learner={learner} />
                {id === replyingTo && (
                  <ReplyForm led={led} learner={learner} onFinish={() => finishWith(id)} />
                )}
              </li>
            );
          })}
        </ol>
      )}
    </section>
  );
}
