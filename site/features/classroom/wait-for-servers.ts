import { ClassError } from '../../shared/class-protocol/class-error.ts';
import { findClassServers } from '../../shared/class-protocol/discovery.ts';
import { Transport } from '../../shared/class-protocol/transport.ts';
import type { WaitForRecovery } from '../../ui/use-recovery.ts';
import { siteUrl } from './class-urls.ts';

const probeMilliseconds = 2_000;

/** For `RecoveryContext`: after an `unreachable` error, waits until the class servers answer. */
export const waitForServers: WaitForRecovery = async (error, stop) => {
  if (!(error instanceof ClassError) || error.code !== 'unreachable') return false;
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, probeMilliseconds));
    if (stop.aborted) return false;
    if (!document.hidden && (await serversAnswer())) return true;
  }
};

async function serversAnswer(): Promise<boolean> {
  try {
    const servers = await findClassServers(siteUrl());
    await Promise.all(servers.map(({ url }) => new Transport(url).json('GET', '/server')));
    return true;
  } catch {
    return false;
  }
}
