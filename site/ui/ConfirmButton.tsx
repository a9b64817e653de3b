import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from './Dialog.tsx';
import { useAction } from './use-action.tsx';

interface ConfirmButtonProps {
  readonly label: string;
  readonly question: ComponentChildren;
  /** What will happen. */
  readonly children: ComponentChildren;
  /** Something to do first, such as saving a copy. */
  readonly offer?: ComponentChildren;
  readonly onConfirm: () => unknown;
}

/** For what cannot be undone. The focus starts on Cancel. */
export function ConfirmButton(props: ConfirmButtonProps): JSX.Element {
  const [asking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  return (
    <>
      <button type="button" class="lab-button danger" onClick={() => setAsking(true)}>
        {props.label}
      </button>
      {asking && <Confirmation {...props} onClose={close} />}
    </>
  );
}

function Confirmation(props: ConfirmButtonProps & { readonly onClose: () => void }): JSX.Element {
  const action = useAction();
  async function confirm(): Promise<void> {
    await props.onConfirm();
    props.onClose();
  }
  return (
    <Dialog title={props.question} closeLabel="Cancel" onClose={props.onClose}>
      <p>{props.children}</p>
      {props.offer}
      {action.failure}
      <button
        type="button"
        class="lab-button danger"
        aria-disabled={action.busy}
        onClick={() => action.run(confirm)}
      >
        {props.label}
      </button>
    </Dialog>
  );
}
