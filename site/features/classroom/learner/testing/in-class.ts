import { openClass } from '../../../../server/testing/classroom.ts';
import { testServer } from '../../../../server/testing/test-server.ts';
import { ClassError } from '../../../../shared/class-protocol/class-error.ts';
import { LearnerClient } from '../../../../shared/class-protocol/client.ts';
import { PrefixedStorage } from '../../../../ui/prefixed-storage.ts';
import { SavedWork } from '../../../progress/saved-work.ts';
import { BrowserProfile, code } from '../../../progress/testing/browser-profile.ts';
import { MembershipStore, newMembership } from '../../storage/membership.ts';
import { ClassSync } from '../class-sync.ts';

/** A browser with a network that can fail. */
export function newBrowser(server) {
  const profile = new BrowserProfile();
  const storage = new PrefixedStorage(() => profile, 'class:');
  const network = { failure: undefined, sent: [], beforeAnswer: async () => {} };

  function clientFor({ serverUrl, token }) {
    const client = new LearnerClient(serverUrl, token);
    const through =
      (method) =>
      async (...values) => {
        if (network.failure) throw new ClassError(network.failure, 'Failed.');
        if (method === 'report') network.sent.push(...values[0]);
        const answer = await client[method](...values);
        await network.beforeAnswer();
        return answer;
      };
    return new Proxy({}, { get: (_, method) => through(method) });
  }
  function openTab() {
    const progress = profile.newTab();
    const loadLessons = async () => JSON.parse((await server.send('/course.json')).text).lessons;
    const memberships = new MembershipStore(storage);
    return Object.assign(new ClassSync({ memberships, progress, clientFor, loadLessons }), {
      progress,
      work: (id) => new SavedWork(progress, { id, revision: 'r1', starter: code('start') }),
    });
  }
  async function begin(learner) {
    new MembershipStore(storage).begin(
      newMembership(server.url, learner.token, await learner.state()),
    );
  }
  return { profile, storage, network, openTab, begin };
}

/** One learner's browser in a class on a real server. */
export async function inClass() {
  const server = await testServer();
  const opened = await openClass(server);
  const learner = await opened.join('Zoë');
  const browser = newBrowser(server);
  await browser.begin(learner);
  const row = async () => (await opened.instructor.dashboard()).learners[0];
  const work = (id) => opened.instructor.latestWork(learner.id, id);
  return { ...opened, ...browser, server, learner, id: learner.id, row, work };
}
