import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { PublishedWorkbench } from '../../../shared/catalog.ts';
import type { InstructorVote } from '../../../shared/class-protocol/votes.ts';
import { shrinkToFit } from '../../../ui/shrink-to-fit.ts';
import { createWorkbench } from '../../workbench/page-workbench.ts';
import { specOf } from '../../workbench/spec-of.ts';
import { WorkbenchView } from '../../workbench/WorkbenchView.tsx';
import { VoteControls } from '../votes/VoteControls.tsx';
import { VoteResults } from '../votes/VoteResults.tsx';
import type { LiveRoom } from './live-room.ts';
import { usePublished } from './use-published.ts';
import '../../workbench/styles/index.css';

interface VoteStageProps {
  readonly live: LiveRoom;
  readonly vote: InstructorVote;
  readonly voters: number;
}

export function VoteStage({ live, vote, voters }: VoteStageProps): JSX.Element {
  const { value: published, placeholder } = usePublished(vote.prediction);
  const isRevealed = vote.phase === 'revealed';
  const results = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => shrinkToFit(results.current!), [vote.phase, vote.round]);
  return (
    <section class="room-stage room-vote" aria-label="Vote">
      {published ? (
        // A new round starts with the code again, and without the last run.
        <Program key={vote.round} published={published} isRevealed={isRevealed} />
      ) : (
        <div>{placeholder}</div>
      )}
      <div class="room-ballot">
        <h2>What does it print?</h2>
        <div ref={results} class="room-results" role="group" aria-label="Answers" tabIndex={0}>
          <VoteResults vote={vote} voters={voters} />
        </div>
        <VoteControls vote={vote} onAction={(action) => live.change({ vote: action })} />
      </div>
    </section>
  );
}

interface ProgramProps {
  readonly published: PublishedWorkbench;
  readonly isRevealed: boolean;
}

/** It cannot be run until the answer is revealed, and then it runs by itself. */
function Program({ published, isRevealed }: ProgramProps): JSX.Element {
  const workbench = useMemo(
    () => createWorkbench(specOf(published), { access: 'read-only', isolated: true }),
    [],
  );
  useEffect(workbench.prepare, []);
  useLayoutEffect(() => {
    if (!isRevealed) return;
    workbench.layout.show('results');
    void workbench.session.run('run');
  }, [isRevealed]);
  return <WorkbenchView workbench={workbench} question={!isRevealed && <span data-unanswered />} />;
}
