import { expect, test } from 'vitest';
import { readProgressFile } from '../../shared/progress/read-progress-file.ts';
import { PrefixedStorage } from '../../ui/prefixed-storage.ts';
import { exportProgress } from '../progress/download-progress.ts';
import { BrowserProfile, cart, checked, code } from '../progress/testing/browser-profile.ts';
import { learnerPrefix, scopedStorage } from './scoped-storage.ts';

test('learners whose ids begin alike, and tracks, have separate storage', () => {
  const browser = new BrowserProfile();
  const owners = [
    ['a', '1'],
    ['a', '1:'],
    ['a', '1%3A'],
    ['a', '12'],
    ['b', '1'],
  ];
  const storages = owners.map(
    (owner) => new PrefixedStorage(() => scopedStorage(browser, learnerPrefix(...owner)), ''),
  );
  storages.forEach((storage, index) => storage.write('name', `learner ${index}`));
  storages.forEach((storage, index) => {
    expect([...storage.readAll()]).toEqual([['name', `learner ${index}`]]);
  });
});

test('a tick from the LMS has no code, is not run again, and survives a failed check', () => {
  const browser = new BrowserProfile();
  const work = browser.open({ ...cart, revision: 'updated' });
  work.store.include(() => [{ kind: 'tick', subject: cart.id, at: 0 }]);
  expect(work.summary).toMatchObject({
    state: 'passed',
    pass: undefined,
    latestCode: undefined,
    passesToRerun: [],
  });
  expect([work.files, work.history(), browser.items.size]).toEqual([cart.starter, [], 0]);

  work.recordVerdict(code('wrong'), checked('failed'));
  expect(work.summary.state).toBe('passed');
  const exported = readProgressFile(new TextEncoder().encode(exportProgress(work.store)));
  expect(exported.entries.map(({ kind }) => kind)).toEqual(['verdict']);
});
