import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SavedClass } from '../storage/instructor-keys.ts';
import { ClassEnded, WithClassKey } from '../WithClassKey.tsx';
import { followRoom } from './follow-room.ts';
import { Stage } from './Stage.tsx';

/** The composition root of `/class/projector/`. */
export function ProjectorPage(): JSX.Element {
  return <WithClassKey>{(saved) => <Projector saved={saved} />}</WithClassKey>;
}

function Projector({ saved }: { readonly saved: SavedClass }): JSX.Element {
  const live = useMemo(() => followRoom(saved), [saved]);
  const state = live.feed.state.value;
  if (live.feed.hasEnded) return <ClassEnded state={state} />;
  const room = live.room.value;
  return (
    <>
      <div role="status">
        {state === 'connecting' && <p class="lab-muted">Connecting…</p>}
        {state === 'disconnected' && (
          <p class="lab-notice warn">{live.feed.cause.value} Reconnecting by itself.</p>
        )}
      </div>
      <Stage
        live={live}
        otherwise={room?.spotlight ? 'spotlight' : room?.vote ? 'vote' : 'invitation'}
      />
    </>
  );
}
