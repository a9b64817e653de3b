import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { InstructorClass } from '../../../shared/class-protocol/responses.ts';
import { useAction } from '../../../ui/use-action.tsx';
import type { LiveDashboard } from './live-dashboard.ts';

interface SettingProps {
  readonly live: LiveDashboard;
  readonly classInfo: InstructorClass;
  readonly name: 'solutionsHeld' | 'joiningOpen';
  readonly children: ComponentChildren;
}

/** A checkbox that shows the new value until the server responds. */
export function Setting({ live, classInfo, name, children }: SettingProps): JSX.Element {
  const action = useAction();
  const [clicked, setClicked] = useState<boolean>();
  function toggle(): void {
    const value = !classInfo[name];
    setClicked(value);
    action.run(() => live.change({ [name]: value }).finally(() => setClicked(undefined)));
  }
  return (
    <>
      <label class="class-setting">
        <input
          type="checkbox"
          checked={clicked ?? classInfo[name]}
          onClick={(event) => (action.busy ? event.preventDefault() : toggle())}
        />
        <span>{children}</span>
      </label>
      {action.failure}
    </>
  );
}
