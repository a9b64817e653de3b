import type { JSX } from 'preact';
import { counted } from '../../../shared/counted.ts';
import { siteUrl } from '../class-urls.ts';
import { InvitationPoster } from '../dashboard/Invitation.tsx';
import { roomAddresses } from '../dashboard/room-addresses.ts';
import type { LiveRoom, Subject } from './live-room.ts';
import { SpotlightStage } from './SpotlightStage.tsx';
import { VoteStage } from './VoteStage.tsx';
import '../../../ui/class.css';
import './stage.css';

interface StageProps {
  readonly live: LiveRoom;
  /** What to show while the instructor shows nothing else. */
  readonly otherwise?: Subject;
}

/** What fills the projector. It is given no learner's name. */
export function Stage({ live, otherwise }: StageProps): JSX.Element | null {
  const room = live.room.value;
  const subject = live.subject.value ?? otherwise;
  if (live.feed.state.value === 'unauthorised' || !room || !subject) return null;
  const { class: classInfo, vote, spotlight } = room;

  if (subject === 'vote' && vote) {
    return <VoteStage key={vote.id} live={live} vote={vote} voters={room.online} />;
  }
  if (subject === 'spotlight' && spotlight) {
    return <SpotlightStage key={JSON.stringify(spotlight)} live={live} spotlight={spotlight} />;
  }
  return (
    <section class="room-stage room-invitation" aria-label="Invitation">
      <h2>
        <bdi>{classInfo.title}</bdi>
      </h2>
      <InvitationPoster
        classInfo={classInfo}
        address={roomAddresses(siteUrl(), classInfo.siteUrls)[0] ?? siteUrl()}
        joined={counted(room.learners, 'learner')}
      />
    </section>
  );
}
