import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { InstructorClient } from '../../../../shared/class-protocol/client.ts';
import type { Learner } from '../../../../shared/class-protocol/responses.ts';
import { useAction } from '../../../../ui/use-action.tsx';

interface RenameFormProps {
  readonly client: InstructorClient;
  readonly learner: Learner;
  readonly onDone: () => void;
}

export function RenameForm({ client, learner, onDone }: RenameFormProps): JSX.Element {
  const action = useAction();
  const [name, setName] = useState(learner.name);
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.focus(), []);

  function submit(event: Event): void {
    event.preventDefault();
    const { id, version } = learner;
    action.run(() => client.changeLearner(id, { version, name }).then(onDone));
  }

  return (
    <form class="lab-stack" onSubmit={submit}>
      <label class="lab-field">
        Display name
        <input
          ref={field}
          class="lab-input"
          dir="auto"
          required
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
      </label>
      {action.failure}
      <button class="lab-button primary" aria-disabled={action.busy}>
        Rename
      </button>
    </form>
  );
}
