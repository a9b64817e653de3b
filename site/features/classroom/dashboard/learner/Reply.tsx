import type { JSX } from 'preact';
import type { Learner } from '../../../../shared/class-protocol/responses.ts';
import type { LedClass } from '../led-class.ts';
import { MessageForm } from '../MessageForm.tsx';

interface ReplyFormProps {
  readonly led: LedClass;
  readonly learner: Learner;
  /** For a form that was opened on request. It takes the focus, and can be cancelled. */
  readonly onFinish?: () => void;
}

export function ReplyForm({
  led,
  learner: { id, version },
  onFinish,
}: ReplyFormProps): JSX.Element {
  return (
    <MessageForm
      label="Your reply"
      draft={led.drafts.replyTo(id)}
      takesFocus={!!onFinish}
      onSend={(reply) => led.live.client.changeLearner(id, { version, reply }).then(onFinish)}
    >
      {onFinish && (
        <button type="button" class="lab-button small quiet" onClick={onFinish}>
          Cancel
        </button>
      )}
    </MessageForm>
  );
}

export function LastReply({ learner: { reply } }: { readonly learner: Learner }): JSX.Element {
  return (
    <p class="class-reply" role="status">
      {reply && (
        <>
          <strong>You replied:</strong> <bdi>{reply.text}</bdi>
        </>
      )}
    </p>
  );
}
