import type { CopyStore } from '../copy-store.ts';
import { downloadCopy, fetchDeployment } from '../download.ts';
import type { Clients } from './scope.ts';

/** Runs after a page opens: downloads the latest deployment, and deletes unused copies. */
export async function updateCopies(store: CopyStore, clients: Clients): Promise<void> {
  const { current } = await store.state();
  if (!current) return;
  // Tabs that were open before the first copy was made belong to it.
  for (const { id } of await clients.matchAll({ type: 'all' })) {
    if (!(await store.copyOf(id))) await store.pin(id, current);
  }
  await store.withLock(async () => {
    // The learner may have removed the copy meanwhile.
    if (!(await store.state()).current) return;
    // Before the update, to make room for it.
    await deleteUnusedCopies(store, clients);
    await downloadCopy(store, await fetchDeployment(store.siteUrl));
    await deleteUnusedCopies(store, clients);
  });
}

async function deleteUnusedCopies(store: CopyStore, clients: Clients): Promise<void> {
  const { current, pending } = await store.state();
  const used = new Set([current, pending]);
  for (const id of await store.pinnedClients()) {
    const client = await clients.get(id);
    // The shared compiler outlives its pages, and they can do without it.
    if (client && client.type !== 'sharedworker') used.add(await store.copyOf(id));
    else await store.unpin(id);
  }
  for (const copy of await store.copies()) {
    if (!used.has(copy)) await store.deleteCopy(copy);
  }
}
