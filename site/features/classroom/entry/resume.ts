import { LearnerClient } from '../../../shared/class-protocol/client.ts';
import type { ResumeOffer } from '../../../shared/class-protocol/responses.ts';
import type { Membership } from '../storage/membership-record.ts';
import { newMembership } from '../storage/membership.ts';
import type { ClassSync } from '../learner/class-sync.ts';

export interface Resumption {
  readonly serverUrl: string;
  readonly code: string;
  /** A new token for this browser. */
  readonly token: string;
  /** Takes another person's work out of the browser. */
  readonly removeWork?: () => void;
}

/** Names are unique within a class. */
export function isSamePerson(membership: Membership | undefined, offer: ResumeOffer): boolean {
  return membership?.class.id === offer.class.id && membership.name === offer.name;
}

/** Asks the server first, because a new code signs out every device of its owner. */
export async function isSignedInAs(classSync: ClassSync, offer: ResumeOffer): Promise<boolean> {
  await classSync.sync().catch(() => {});
  const membership = classSync.memberships.refresh();
  return membership?.status === 'member' && isSamePerson(membership, offer);
}

/** Makes this browser a device of the code's owner, and signs out whoever it was before. */
export async function resume(classSync: ClassSync, resumption: Resumption): Promise<void> {
  const { serverUrl, code, token, removeWork } = resumption;
  const client = new LearnerClient(serverUrl, token);
  // First, so that nothing changes here if the code is refused.
  const state = await client.resume(code);
  await classSync.signOut();
  removeWork?.();
  const storageError = classSync.memberships.begin(newMembership(serverUrl, token, state));
  if (storageError) {
    throw new Error(`This browser’s storage is ${storageError}, and a class needs storage.`);
  }
}
