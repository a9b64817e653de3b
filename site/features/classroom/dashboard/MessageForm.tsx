import type { Signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useAction } from '../../../ui/use-action.tsx';

interface MessageFormProps {
  readonly label: ComponentChildren;
  readonly draft: Signal<string>;
  readonly takesFocus?: boolean;
  readonly onSend: (text: string) => Promise<unknown>;
  /** More buttons. */
  readonly children?: ComponentChildren;
}

/** Enter sends. The draft is emptied only once the server has the message. */
export function MessageForm(props: MessageFormProps): JSX.Element {
  const { label, draft, takesFocus, onSend, children } = props;
  const action = useAction();
  const field = useRef<HTMLTextAreaElement>(null);
  // Not a layout effect: a dialog around the form must open first.
  useEffect(() => void (takesFocus && field.current?.focus()), []);

  function submit(event: Event): void {
    event.preventDefault();
    const typed = draft.value;
    // A message is one line, and pasted text may have several.
    const text = typed.replace(/\s+/g, ' ').trim();
    if (!text) return field.current?.focus();
    action.run(async () => {
      await onSend(text);
      if (draft.value === typed) draft.value = '';
    });
  }

  return (
    <form class="class-message" onSubmit={submit}>
      <label class="lab-field">
        <span>{label}</span>
        <textarea
          ref={field}
          class="lab-input"
          rows={2}
          dir="auto"
          value={draft.value}
          onInput={(event) => (draft.value = event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && !event.isComposing && submit(event)}
        />
      </label>
      {action.failure}
      <div class="lab-row">
        <button class="lab-button primary small" aria-disabled={action.busy}>
          Send
        </button>
        {children}
      </div>
    </form>
  );
}
