import { batch, signal } from '@preact/signals';
import type { InstructorClient } from '../../../shared/class-protocol/client.ts';
import type { ClassChange } from '../../../shared/class-protocol/requests.ts';
import type { Room } from '../../../shared/class-protocol/room.ts';
import { Feed } from '../feed.ts';

/** What can fill the projector. */
export type Subject = 'invitation' | 'vote' | 'spotlight';

/** A class as the room sees it, without names. While disconnected, it keeps the last known state. */
export class LiveRoom {
  readonly room = signal<Room | undefined>(undefined);
  /** What the instructor last put before the room, until it ends or is put away. */
  readonly subject = signal<Subject | undefined>(undefined);
  readonly feed: Feed<Room>;
  readonly #client: InstructorClient;
  #version = 0;

  constructor(client: InstructorClient, random: () => number) {
    this.#client = client;
    this.feed = new Feed(
      (stop) => client.watchRoom(stop),
      (room) => this.receive(room),
      random,
    );
  }

  receive(room: Room): void {
    this.#version = room.class.version;
    batch(() => {
      this.subject.value = nextSubject(this.subject.peek(), this.room.peek(), room);
      this.room.value = room;
    });
  }

  async change(change: Omit<ClassChange, 'version'>): Promise<void> {
    const { version } = await this.#client.change({ ...change, version: this.#version });
    // The stream may not have delivered it yet, and the next change must send the new version.
    this.#version = Math.max(this.#version, version);
  }
}

/** Each step of a vote brings it back. One more answer does not, nor does a reconnection. */
function nextSubject(
  current: Subject | undefined,
  before: Room | undefined,
  after: Room,
): Subject | undefined {
  const voteStep = ({ vote }: Partial<Room> = {}) => `${vote?.id} ${vote?.round} ${vote?.phase}`;
  const code = ({ spotlight }: Partial<Room> = {}) => JSON.stringify(spotlight);
  if (after.spotlight && code(after) !== code(before)) return 'spotlight';
  if (after.vote && voteStep(after) !== voteStep(before)) return 'vote';
  return current === 'invitation' || (current && after[current]) ? current : undefined;
}
