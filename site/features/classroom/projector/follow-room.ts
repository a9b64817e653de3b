import { InstructorClient } from '../../../shared/class-protocol/client.ts';
import type { SavedClass } from '../storage/instructor-keys.ts';
import { LiveRoom } from './live-room.ts';

/** Follows a class for the life of the page. A hidden tab gives up its share of the six connections. */
export function followRoom({ serverUrl, instructorKey }: SavedClass): LiveRoom {
  const live = new LiveRoom(new InstructorClient(serverUrl, instructorKey), Math.random);
  let following: AbortController | undefined;
  function update(): void {
    following?.abort();
    following = new AbortController();
    if (!document.hidden) void live.feed.follow(following.signal);
  }
  document.addEventListener('visibilitychange', update);
  update();
  return live;
}
