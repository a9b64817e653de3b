import type { JSX } from 'preact';
import type { Learner } from '../../../shared/class-protocol/responses.ts';
import { noTranslate } from '../../../ui/no-translate.ts';
import type { LedClass } from './led-class.ts';

export function Name({ of }: { readonly of: Pick<Learner, 'name'> }): JSX.Element {
  return <bdi {...noTranslate}>{of.name}</bdi>;
}

interface NameButtonProps {
  readonly led: LedClass;
  readonly learner: Learner;
  readonly exercise?: string;
}

export function NameButton({ led, learner, exercise }: NameButtonProps): JSX.Element {
  return (
    <button type="button" class="class-name" onClick={() => led.openLearner(learner.id, exercise)}>
      <Name of={learner} />
    </button>
  );
}
