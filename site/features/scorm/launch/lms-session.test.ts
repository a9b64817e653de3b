import { Scorm12API } from 'scorm-again/scorm12';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { maxTicks, tickCode, writeSuspendData } from '../../../shared/scorm/suspend-data.ts';
import { formatTimespan, LmsSession } from './lms-session.ts';
import { findApi, Lms } from './lms.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const lesson = (slug, ...names) => ({
  slug,
  exercises: names.map((name) => ({ id: `${slug}/${name}`, revision: 'r1' })),
});
const track = [lesson('intro'), lesson('cart', 'a', 'b'), lesson('orders', 'c')];
const pass = (subject) => ({
  kind: 'verdict',
  subject,
  at: 1,
  revision: 'r1',
  status: 'passed',
  failing: [],
  failedInARow: 0,
  files: {},
});
const visit = (subject) => ({ kind: 'visit', subject, at: 1 });
const dataOf = (...subjects) => writeSuspendData(subjects.map(tickCode));

/** A launch on scorm-again. `refuse` names the calls that fail, and `saved` is the last commit. */
function launch({ core = {}, data = '', lessons = track, refuse = () => false } = {}) {
  const real = new Scorm12API({ logLevel: 5 });
  real.loadFromJSON({ core: { student_id: 'ana', ...core }, suspend_data: data });
  const lms = { calls: [], refuse };
  let refusal;
  const api = {
    LMSGetLastError: () => refusal || real.LMSGetLastError(),
    LMSGetErrorString: (code) => real.LMSGetErrorString(code),
  };
  for (const name of ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
    api[name] = (...args) => {
      lms.calls.push(name);
      refusal = lms.refuse(name, ...args);
      if (refusal) return name === 'LMSGetValue' ? '' : 'false';
      const result = real[name](...args);
      if (name === 'LMSCommit') lms.saved = JSON.parse(JSON.stringify(real.cmi));
      return result;
    };
  }
  lms.session = new LmsSession(new Lms(api), lessons, {
    onOpen: (record) => (lms.record = record),
    onResult: (failure) => (lms.failure = failure),
  });
  lms.work = (...entries) => {
    lms.record.addWork(entries);
    lms.session.syncChanges();
    vi.advanceTimersByTime(0);
  };
  lms.count = (name) => lms.calls.filter((it) => it === name).length;
  lms.ticked = () =>
    lms.record
      .ticks()
      .map(({ subject }) => subject)
      .sort();
  lms.session.sync();
  return lms;
}

describe('reporting', () => {
  test('commits each change, and nothing else', () => {
    const lms = launch();
    expect(lms.saved.core).toMatchObject({
      lesson_status: 'incomplete',
      exit: 'suspend',
      score: { raw: '0', min: '0', max: '100' },
    });
    vi.advanceTimersByTime(65_000);
    lms.work(pass('cart/a'), pass('cart/b'));
    expect(lms.saved.core).toMatchObject({ score: { raw: '66' }, session_time: '00:01:05' });
    lms.work(pass('cart/a'), visit('cart'), { ...pass('orders/c'), status: 'failed' });
    expect(lms.count('LMSCommit')).toBe(2);

    lms.work(pass('orders/c'));
    expect(lms.saved.core).toMatchObject({ lesson_status: 'incomplete', score: { raw: '100' } });
    lms.work(visit('intro'));
    expect(lms.saved.core.lesson_status).toBe('completed');
    expect(lms.failure).toBeUndefined();
  });

  test('finishes once, after a last commit, and then calls nothing', () => {
    const lms = launch();
    lms.record.addWork([pass('cart/a')]);
    lms.session.finish();
    lms.session.finish();
    lms.work(pass('cart/b'));
    expect(lms.saved.suspend_data).toBe(dataOf('cart/a'));
    expect([lms.count('LMSInitialize'), lms.count('LMSFinish')]).toEqual([1, 1]);
    expect(lms.calls.at(-1)).toBe('LMSFinish');
  });

  test.each(['completed', 'passed', 'failed'])('does not take %s, or its score, back', (status) => {
    const lms = launch({ core: { lesson_status: status, score: { raw: '80' } } });
    lms.work(pass('cart/a'));
    expect(lms.saved.core).toMatchObject({ lesson_status: status, score: { raw: '80' } });
  });

  test('reports no score for a track without exercises', () => {
    const lms = launch({ lessons: [lesson('intro')] });
    lms.work(visit('intro'));
    expect(lms.saved.core).toMatchObject({ lesson_status: 'completed', score: { raw: '' } });
  });

  test.each(['review', 'browse'])('writes nothing in %s mode', (mode) => {
    const lms = launch({ core: { lesson_mode: mode }, data: dataOf('cart/a') });
    expect(lms.ticked()).toEqual(['cart/a']);
    lms.work(pass('cart/b'));
    lms.session.finish();
    expect(new Set(lms.calls)).toEqual(new Set(['LMSInitialize', 'LMSGetValue', 'LMSFinish']));
  });

  test('resumes only in a lesson of this package, and keeps the place short', () => {
    expect(launch({ core: { lesson_location: '../../other' } }).record.place).toBeUndefined();
    const { record } = launch({ core: { lesson_location: 'cart/b' } });
    expect(record.place).toBe('cart/b');
    record.moveTo('orders', 'é');
    expect(record.place).toBe('orders/%C3%A9');
    record.moveTo('orders', 'é'.repeat(50));
    expect(record.place).toBe('orders');
  });

  test('writes time as SCORM does', () => {
    expect([0, 3_599_600, 1e12].map(formatTimespan)).toEqual([
      '00:00:00',
      '01:00:00',
      '9999:00:00',
    ]);
  });
});

describe('ticks', () => {
  test('outlive packages that add, remove and reorder exercises', () => {
    const first = launch();
    first.work(pass('cart/a'), pass('orders/c'));
    const lessons = [lesson('orders', 'new', 'c'), lesson('cart', 'b')];
    const second = launch({ lessons, data: first.saved.suspend_data });
    expect(second.ticked()).toEqual(['orders/c']);
    second.work(pass('cart/b'));
    const third = launch({ data: second.saved.suspend_data });
    expect(third.ticked()).toEqual(['cart/a', 'cart/b', 'orders/c']);
  });

  test('of the longest track all fit, and push out those of removed exercises', () => {
    const lessons = [lesson('long', ...Array.from({ length: maxTicks }, (_, n) => `task-${n}`))];
    const lms = launch({ lessons, data: dataOf('removed/one') });
    lms.work(...lessons[0].exercises.map(({ id }) => pass(id)));
    expect(lms.failure).toBeUndefined();
    expect(launch({ lessons, data: lms.saved.suspend_data }).ticked()).toHaveLength(maxTicks);
  });

  test('of a newer version are left as they are, and the score is still reported', () => {
    const lms = launch({ data: 'dilab2:future' });
    lms.work(pass('cart/a'));
    expect(lms.record.carriesTicks).toBe(false);
    expect(lms.saved).toMatchObject({
      suspend_data: 'dilab2:future',
      core: { score: { raw: '33' } },
    });
  });
});

describe('a failing LMS', () => {
  test('is reported, and asked again until the commit succeeds', () => {
    const lms = launch();
    lms.refuse = (name) => name === 'LMSCommit' && '101';
    lms.work(pass('cart/a'));
    expect(lms.failure).toBe('LMSCommit: error 101 General Exception');
    vi.advanceTimersByTime(600_000);
    lms.refuse = () => false;
    vi.advanceTimersByTime(30_000);
    expect(lms.failure).toBeUndefined();
    expect(lms.saved.suspend_data).toBe(dataOf('cart/a'));
  });

  test('gets no write until it has said what it holds', () => {
    const refuse = (_, element) => element === 'cmi.suspend_data' && '101';
    const lms = launch({ data: dataOf('cart/a'), refuse });
    expect(lms.failure).toContain('LMSGetValue(cmi.suspend_data)');
    expect([lms.record, lms.count('LMSSetValue')]).toEqual([undefined, 0]);
    lms.refuse = () => false;
    vi.advanceTimersByTime(2000);
    expect([lms.ticked(), lms.count('LMSInitialize')]).toEqual([['cart/a'], 1]);
  });

  test('still gets the other values if it refuses one', () => {
    const lms = launch();
    lms.refuse = (_, element) => element === 'cmi.suspend_data' && '405';
    lms.work(pass('cart/a'));
    expect(lms.failure).toContain('LMSSetValue(cmi.suspend_data): error 405');
    expect(lms.saved.core.score.raw).toBe('33');
  });

  test('is reported if it throws, and is not finished if it never began', () => {
    const lms = launch({
      refuse: () => {
        throw new Error('No session');
      },
    });
    lms.session.finish();
    expect([lms.failure, lms.calls]).toEqual(['No session', ['LMSInitialize']]);
  });

  test('need not have the optional elements', () => {
    const lms = launch({ refuse: (_, element) => /mode|min|max/.test(element) && '401' });
    expect([lms.failure, lms.saved.core.score.raw]).toEqual([undefined, '0']);
  });
});

describe('findApi', () => {
  const API = { LMSInitialize() {} };
  const top = (fields) => {
    const window = { ...fields };
    return Object.assign(window, { parent: window });
  };
  const foreign = (parent) => ({
    parent,
    get API() {
      throw new Error('SecurityError');
    },
  });

  test.each([
    ['a parent', { parent: top({ API }) }],
    ['a grandparent, past another origin', { parent: foreign(top({ API })) }],
    ['the opener', top({ opener: top({ API }) })],
    ['the parent of the opener of a parent', { parent: top({ opener: { parent: top({ API }) } }) }],
  ])('finds it in %s', (_, window) => expect(findApi(window)).toBe(API));

  test('passes over another object of that name, and ends if openers form a ring', () => {
    const window = top({ API: {} });
    window.opener = top({ opener: window });
    expect(findApi(window)).toBeUndefined();
  });
});
