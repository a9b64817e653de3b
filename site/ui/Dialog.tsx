import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

interface DialogProps {
  readonly title: ComponentChildren;
  readonly size?: 'wide' | 'screen';
  readonly closeLabel?: string;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

/** Open for as long as it is rendered. */
export function Dialog(props: DialogProps): JSX.Element {
  const { title, size, closeLabel = 'Close', onClose, children } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike removal, gives the focus back to where it came from.
    return () => element?.close();
  }, []);

  return (
    <dialog
      ref={dialog}
      class="class-dialog"
      data-size={size}
      aria-labelledby={titleId}
      // The event also comes after removal, when another dialog may have taken this one's place.
      onClose={() => dialog.current && onClose()}
    >
      <div class="class-heading">
        <h2 id={titleId}>{title}</h2>
        <button type="button" class="lab-button" onClick={onClose}>
          {closeLabel}
        </button>
      </div>
      {children}
    </dialog>
  );
}
