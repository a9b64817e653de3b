import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../../ui/Dialog.tsx';

interface DialogButtonProps {
  readonly label: ComponentChildren;
  readonly title: ComponentChildren;
  readonly children: (close: () => void) => ComponentChildren;
}

export function DialogButton({ label, title, children }: DialogButtonProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button type="button" class="lab-button small" onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && (
        <Dialog title={title} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}
