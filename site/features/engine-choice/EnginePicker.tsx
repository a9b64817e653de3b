import type { JSX } from 'preact';
import { useHydrated } from '../../ui/use-hydrated.ts';
import type { EngineChoice, EngineHandle } from './engine-choice.ts';
import { engineLabels } from './engine-status.ts';
import { asPreference } from './preference.ts';
import './engine-picker.css';

interface Props {
  readonly choice: EngineChoice;
  readonly handle: EngineHandle;
}

/** Says which engine is in use and why, and lets the learner choose. */
export function EnginePicker({ choice, handle }: Props): JSX.Element {
  // Hydration leaves the server's selection in place, so the learner's own needs a second render.
  const hydrated = useHydrated();

  if (handle.isolated) {
    return (
      <div class="engine-picker">
        <span>
          <strong>Worker engine.</strong> Code from other people runs without a network.
        </span>
      </div>
    );
  }

  const { name, reason } = choice.status.value;
  const lastUsed = handle.lastUsed.value;
  return (
    <div class="engine-picker">
      <label>
        Engine
        <select
          value={hydrated ? choice.preference.value : 'auto'}
          onChange={(event) => choice.choose(asPreference(event.currentTarget.value) ?? 'auto')}
        >
          <option value="auto">Automatic</option>
          <option value="worker">{engineLabels.worker}</option>
          <option value="webcontainer">{engineLabels.webcontainer}</option>
        </select>
      </label>
      <span>
        <strong>{engineLabels[name]} engine.</strong> {reason}
        {lastUsed &&
          lastUsed !== name &&
          ` The last run used the ${engineLabels[lastUsed]} engine.`}
      </span>
    </div>
  );
}
