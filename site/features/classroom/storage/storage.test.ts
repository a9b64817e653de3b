import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PrefixedStorage } from '../../../ui/prefixed-storage.ts';
import { BrowserProfile } from '../../progress/testing/browser-profile.ts';
import { InstructorKeyStore } from './instructor-keys.ts';
import { MembershipStore } from './membership.ts';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');

function storageWith(key, text) {
  const profile = new BrowserProfile();
  profile.setItem(key, text);
  return new PrefixedStorage(() => profile, '');
}

test('opens a version 1 membership whole, and saves it as version 2', () => {
  const text = sample('membership-v1.json');
  const { version: _, standing, ...fields } = JSON.parse(text);
  const storage = storageWith('membership', text);
  const store = new MembershipStore(storage);
  expect(store.current.value).toMatchObject({ ...fields, status: standing, sharesActivity: false });

  store.change(fields.token, () => ({ status: 'leaving' }));
  expect(JSON.parse(storage.readAll().get('membership')).version).toBe(2);
  expect(new MembershipStore(storage).current.value).toMatchObject({
    ...fields,
    status: 'leaving',
  });
});

test('opens and writes a version 2 membership', () => {
  const text = sample('membership-v2.json');
  const storage = storageWith('membership', text);
  new MembershipStore(storage).change(JSON.parse(text).token, () => ({ status: 'leaving' }));
  const written = JSON.parse(storage.readAll().get('membership'));
  expect(written).toEqual({ ...JSON.parse(text), status: 'leaving' });
});

test('opens a version 1 instructor key', () => {
  const classes = new InstructorKeyStore(storageWith('class-1', sample('led-class-v1.json')));
  expect(classes.all()).toMatchObject([{ title: 'Monday', instructorKey: '2'.padStart(32, '0') }]);
});

test.each([
  ['cut short', (text) => text.slice(0, 60)],
  ['null', () => 'null'],
  ['newer', (text) => text.replace(/"version": \d/, '"version": 3')],
  ['without a field', (text) => text.replace('"title"', '"name"')],
])('a record that is %s is ignored and left where it is', (_, spoil) => {
  for (const name of ['membership-v1.json', 'membership-v2.json']) {
    const text = spoil(sample(name));
    const storage = storageWith('membership', text);
    expect(new MembershipStore(storage).current.value).toBeUndefined();
    expect(storage.readAll().get('membership')).toBe(text);
  }
  expect(
    new InstructorKeyStore(storageWith('a', spoil(sample('led-class-v1.json')))).all(),
  ).toEqual([]);
});
