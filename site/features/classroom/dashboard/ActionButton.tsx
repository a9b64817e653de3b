import type { ComponentChildren, JSX } from 'preact';
import { useAction } from '../../../ui/use-action.tsx';

interface ActionButtonProps {
  readonly look?: 'small' | 'primary' | 'primary small' | 'danger';
  /** A fuller name for screen readers, where several buttons have the same text. */
  readonly name?: string;
  readonly disabled?: boolean;
  readonly onPress: () => Promise<unknown>;
  readonly children: ComponentChildren;
}

/** A button that asks the server for something, followed by the reason if that fails. */
export function ActionButton({
  look = 'small',
  name,
  disabled,
  onPress,
  children,
}: ActionButtonProps): JSX.Element {
  const action = useAction();
  return (
    <>
      <button
        type="button"
        class={`lab-button ${look}`}
        aria-label={name}
        aria-disabled={disabled || action.busy}
        onClick={() => disabled || action.run(onPress)}
      >
        {children}
      </button>
      {action.failure}
    </>
  );
}
