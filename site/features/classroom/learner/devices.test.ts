import { expect, test } from 'vitest';
import { report, withCode } from '../../../server/testing/classroom.ts';
import { lookUpResumeCode } from '../../../shared/class-protocol/client.ts';
import { newSecret } from '../../../shared/class-protocol/secret.ts';
import { checked, code } from '../../progress/testing/browser-profile.ts';
import { isSignedInAs, resume } from '../entry/resume.ts';
import { inClass, newBrowser } from './testing/in-class.ts';

const texts = (tab, id) =>
  tab
    .work(id)
    .history()
    .map(({ files }) => files['main.ts']);

async function resumeOn(tab, { server, learner }, removeWork) {
  const resumption = {
    serverUrl: server.url,
    code: await learner.resumeCode(),
    token: newSecret(),
  };
  await resume(tab, { ...resumption, removeWork });
  await tab.sync();
}

test('a new device gets code, ticks and answers, whatever its clock says', async () => {
  const room = await inClass();
  const laptop = room.openTab();
  laptop.work('seams/1').recordVerdict(code('passing'), checked('passed'));
  laptop.work('seams/1').save(code('edited later'));
  laptop.work('seams/2').markSolutionViewed();
  const answer = {
    kind: 'answer',
    subject: 'seams/guess',
    revision: 'r1',
    choice: 'two',
    correct: true,
  };
  laptop.progress.put({ ...answer, at: room.profile.time });
  await laptop.sync();

  const browser = newBrowser(room.server);
  browser.profile.waitMinutes(-600);
  const phone = browser.openTab();
  await resumeOn(phone, room);
  expect(phone.work('seams/1').files).toEqual(code('edited later'));
  expect(phone.work('seams/1').summary).toMatchObject({
    state: 'passed',
    pass: { files: code('passing') },
  });
  expect(phone.work('seams/2').summary.solutionViewed).toBe(true);
  expect(phone.progress.entries('seams/guess')).toMatchObject([answer]);
  expect(phone.memberships.current.value.resumeCode).toBe(
    laptop.memberships.current.value.resumeCode,
  );

  const counts = () => [laptop, phone].map(({ progress }) => progress.entries().length);
  const before = counts();
  for (const tab of [laptop, phone, laptop, phone]) await tab.sync();
  expect(counts()).toEqual(before);
  expect((await room.instructor.dashboard()).learners).toHaveLength(1);
});

test('where both devices have a draft, the newer opens and the other stays in the history', async () => {
  const room = await inClass();
  const browser = newBrowser(room.server);
  const [laptop, phone] = [room.openTab(), browser.openTab()];
  const wait = () => [room, browser].forEach(({ profile }) => profile.waitMinutes(5));
  laptop.work('seams/1').save(code('old on laptop'));
  phone.work('seams/2').save(code('old on phone'));
  wait();
  laptop.work('seams/2').save(code('new on laptop'));
  phone.work('seams/1').save(code('new on phone'));
  await laptop.sync();
  await resumeOn(phone, room);
  await laptop.sync();
  await laptop.sync();

  for (const tab of [laptop, phone]) {
    expect(texts(tab, 'seams/1')).toEqual(['new on phone', 'old on laptop']);
  }
  expect(texts(phone, 'seams/2')).toEqual(['new on laptop', 'old on phone']);
  expect((await room.work('seams/1')).work.files).toEqual(code('new on phone'));
  expect((await room.work('seams/2')).work.files).toEqual(code('new on laptop'));
});

test('typing on one device does not fill the history of the other', async () => {
  const room = await inClass();
  const browser = newBrowser(room.server);
  const [laptop, phone] = [room.openTab(), browser.openTab()];
  phone.work('seams/1').save(code('mine'));
  await resumeOn(phone, room);
  await laptop.sync();
  for (let key = 1; key <= 20; key++) {
    for (const { profile } of [room, browser]) profile.time += 2_000;
    laptop.work('seams/1').save(code(`typed ${key}`));
    await laptop.sync();
    await phone.sync();
    await phone.sync();
  }
  expect(texts(phone, 'seams/1')).toEqual(['typed 20', 'mine']);
});

test('a device is not given back its own code, which it has typed over since', async () => {
  const room = await inClass();
  const browser = newBrowser(room.server);
  const [laptop, phone] = [room.openTab(), browser.openTab()];
  await laptop.sync();
  await resumeOn(phone, room);
  const editor = laptop.work('seams/1');
  // The phone sends a pass back as news, so the server then holds the phone's copy of the code.
  for (const [key, passes] of [false, false, true, false].entries()) {
    for (const { profile } of [room, browser]) profile.time += 2_000;
    editor.save(code(`sent ${key}`));
    if (passes) editor.recordVerdict(editor.files, checked('passed'));
    await laptop.sync();
    await phone.sync();
    await phone.sync();
    editor.save(code(`typed ${key}`));
    laptop.accept(await room.learner.state(), laptop.memberships.current.value);
    await laptop.sync();
  }
  const drafts = laptop.progress.entries('seams/1').filter(({ kind }) => kind === 'draft');
  expect(drafts.map(({ files }) => files)).toEqual([code('typed 3')]);
});

test('a new private code resumes a browser that has not yet heard of being signed out', async () => {
  const room = await inClass();
  const tab = room.openTab();
  const offer = await lookUpResumeCode(room.server.url, await room.learner.resumeCode());
  expect(await isSignedInAs(tab, offer)).toBe(true);
  await room.instructor.reissueResumeCode(await room.row());
  expect(await isSignedInAs(tab, offer)).toBe(false);
});

test('a tick from a page that sent no passing code comes back, to be re-run', async () => {
  const room = await inClass();
  await room.learner.report([report(1, { status: 'passed', ...withCode('edited') })]);
  const phone = newBrowser(room.server).openTab();
  await resumeOn(phone, room);
  expect(phone.work('seams/1').summary).toMatchObject({
    state: 'passed',
    passesToRerun: [{ files: code('edited') }],
  });
});

test('work that does not fit stays on the server, and arrives once there is room', async () => {
  const room = await inClass();
  const large = code('x'.repeat(5_000));
  const laptop = room.openTab();
  laptop.work('seams/1').save(large);
  room.profile.waitMinutes(5);
  await laptop.sync();

  const browser = newBrowser(room.server);
  const phone = browser.openTab();
  phone.work('seams/1').save(code('newer'));
  phone.work('playground').save(large);
  browser.profile.quota = browser.profile.used + 2_000;
  await resumeOn(phone, room);
  expect(phone.receiver.refusal.value.cause).toBe('full');
  expect((await room.work('seams/1')).work.files).toEqual(large);

  phone.progress.remove(phone.progress.entries('playground'));
  await phone.sync();
  expect(phone.receiver.refusal.value).toBeUndefined();
  expect(texts(phone, 'seams/1')).toEqual(['newer', large['main.ts']]);
});

test('a browser that was another learner sends their last work as theirs, and none after', async () => {
  const room = await inClass();
  const browser = newBrowser(room.server);
  await browser.begin(await room.join('Sam'));
  const tab = browser.openTab();
  tab.work('seams/1').save(code('by Sam'));
  await resumeOn(tab, room, () => tab.progress.remove(tab.progress.entries()));
  const { learners } = await room.instructor.dashboard();
  expect(learners.map(({ name, exercises }) => [name, Object.keys(exercises)])).toEqual([
    ['Zoë', []],
    ['Sam', ['seams/1']],
  ]);
});

test('a rename, a merge and a new code reach the browser', async () => {
  const room = await inClass();
  const [tab, browser] = [room.openTab(), newBrowser(room.server)];
  const duplicate = await room.join('Zoë');
  await browser.begin(duplicate);
  const other = browser.openTab();
  tab.work('seams/1').recordVerdict(code('first'), checked('passed'));
  other.work('seams/2').recordVerdict(code('second'), checked('passed'));
  for (const it of [tab, other]) await it.sync();

  await room.instructor.mergeLearners(room.id, duplicate.id);
  await room.instructor.changeLearner(room.id, {
    version: (await room.row()).version,
    name: 'Zoë B',
  });
  for (const it of [tab, other]) {
    await it.sync();
    await it.sync();
    expect(it.memberships.current.value.name).toBe('Zoë B');
    expect(['seams/1', 'seams/2'].map((id) => it.work(id).summary.state)).toEqual([
      'passed',
      'passed',
    ]);
  }

  await room.instructor.reissueResumeCode(await room.row());
  await tab.sync();
  expect(tab.memberships.current.value.status).toBe('signed-out');
});

test('a merge brings back the draft of a cleared browser, as an earlier version', async () => {
  const room = await inClass();
  const cleared = room.openTab();
  cleared.work('seams/1').save(code('an hour of work'));
  room.profile.waitMinutes(5);
  await cleared.sync();

  const browser = newBrowser(room.server);
  const duplicate = await room.join('Zoë');
  await browser.begin(duplicate);
  const tab = browser.openTab();
  tab.work('seams/1').save(code('one key'));
  await tab.sync();
  await room.instructor.mergeLearners(room.id, duplicate.id);
  // The earlier draft then seems to be the newer one.
  browser.profile.waitMinutes(60);
  for (let round = 0; round < 3; round++) await tab.sync();
  const phone = newBrowser(room.server).openTab();
  await resumeOn(phone, room);
  for (const it of [tab, phone]) {
    expect(texts(it, 'seams/1')).toEqual(['one key', 'an hour of work']);
  }
});

test('resuming does not change when anything was last worked on', async () => {
  const room = await inClass();
  const laptop = room.openTab();
  laptop.work('seams/1').recordVerdict(code('passing'), checked('passed'));
  laptop.work('seams/2').recordVerdict(code('failing'), checked('failed'));
  laptop.work('scopes/1').markSolutionViewed();
  await laptop.sync();
  const times = async () => Object.values((await room.row()).exercises).map((it) => it.updatedAt);
  const before = await times();
  room.server.wait(60);
  const phone = newBrowser(room.server).openTab();
  await resumeOn(phone, room);
  expect(await times()).toEqual(before);

  phone.work('seams/2').save(code('edited'));
  await phone.sync();
  expect((await room.work()).exercise).toBe('seams/2');
  expect((await room.work()).updatedAt).toBeGreaterThan(Math.max(...before));
});
