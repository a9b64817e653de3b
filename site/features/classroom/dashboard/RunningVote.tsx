import type { JSX } from 'preact';
import { currentVote } from '../../../shared/class-protocol/dashboard.ts';
import type { VoteAction } from '../../../shared/class-protocol/requests.ts';
import { focusPage } from '../../../ui/focus-page.ts';
import { VoteControls } from '../votes/VoteControls.tsx';
import { VoteResults } from '../votes/VoteResults.tsx';
import type { PanelProps } from './led-class.ts';

export function RunningVote({ led, dashboard }: PanelProps): JSX.Element | null {
  const vote = currentVote(dashboard);
  if (!vote) return null;

  async function act(step: VoteAction): Promise<void> {
    await led.live.change({ vote: step });
    if (step.action === 'end') focusPage();
  }

  return (
    <section class="lab-card class-running-vote" aria-label="Running vote">
      <div class="lab-row">
        <h2>{vote.title}</h2>
        <VoteControls vote={vote} onAction={act} />
      </div>
      <VoteResults vote={vote} voters={Object.keys(dashboard.online).length} />
    </section>
  );
}
