import { useRef } from 'preact/hooks';
import type { LearnerProgress } from '../../../shared/class-protocol/responses.ts';

/** A learner by id, also after they have left, so that an open form keeps what was typed. */
export function useLastKnown(
  learners: readonly LearnerProgress[],
  id: string | undefined,
): LearnerProgress | undefined {
  const last = useRef<LearnerProgress | undefined>(undefined);
  last.current = [...learners, last.current].find((learner) => learner && learner.id === id);
  return last.current;
}
