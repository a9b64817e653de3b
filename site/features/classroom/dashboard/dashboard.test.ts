import { expect, test } from 'vitest';
import { arrangeLearners } from './grid/arrange-learners.ts';
import { namesakes } from './names.ts';
import { roomAddresses } from './room-addresses.ts';
import { lessonOfClass } from './whereabouts.ts';

const lan = 'http://192.168.1.20:4321/';
const bridge = 'http://172.17.0.1:4321/';
const named = 'https://learn.example/di/';

test.each([
  ['http://localhost:4321/', [], []],
  ['http://[::1]:4321/', [], []],
  ['http://127.0.0.1:4321/', [bridge, lan], [bridge, lan]],
  [lan, [bridge, lan], [lan, bridge]],
  [lan, [named], [named, lan]],
  [named, [bridge], [named, bridge]],
])('from %s, with a server at %j, the room is offered %j', (here, fromServer, expected) => {
  expect(roomAddresses(here, fromServer)).toEqual(expected);
});

const learners = [
  { name: 'Zoë', help: {}, exercises: { a: { status: 'passed' } } },
  { id: 'x', name: 'Sam 10', help: null, exercises: { a: { status: 'stuck' } } },
  { name: 'Sam 2', help: null, exercises: { a: { status: 'passed' }, b: { status: 'stuck' } } },
];

test.each([
  ['name', '', ['Sam 2', 'Sam 10', 'Zoë']],
  ['attention', '', ['Zoë', 'Sam 10', 'Sam 2']],
  ['behind', '', ['Sam 10', 'Sam 2', 'Zoë']],
  ['online', '', ['Sam 10', 'Sam 2', 'Zoë']],
  ['name', ' zoe', ['Zoë']],
])('orders by %s and finds "%s"', (order, search, expected) => {
  const rows = arrangeLearners({ learners, online: { x: null } }, [{ id: 'a' }], order, search);
  expect(rows.map(({ name }) => name)).toEqual(expected);
});

const workedOn = (...ids) => ({
  exercises: Object.fromEntries(ids.map((id, updatedAt) => [id, { exercise: id, updatedAt }])),
});

test.each([
  ['the pointer', { lesson: 'c' }, { x: 'b' }, [], 'c'],
  ['where most are', null, { v: 'b', w: 'c', x: 'c', y: null, z: 'other' }, [workedOn('b/1')], 'c'],
  ['where most worked last', null, { x: 'other' }, [workedOn('c/1', 'b/1'), workedOn()], 'b'],
  ['the first lesson', { lesson: 'removed' }, {}, [], 'a'],
])('the dashboard opens on %s', (_, pointer, online, learners, expected) => {
  const lessons = ['a', 'b', 'c'].map((slug) => ({ slug }));
  expect(lessonOfClass({ class: { pointer }, online, learners }, lessons).slug).toBe(expected);
});

test('namesakes are paired with the one who joined first', () => {
  const joined = ['Zoë', 'Sam', 'Sam 2', 'zoe', 'Sam (2)', 'Sam (3)'].map((name) => ({ name }));
  expect(namesakes(joined).map((pair) => pair.map(({ name }) => name))).toEqual([
    ['Zoë', 'zoe'],
    ['Sam', 'Sam (2)'],
    ['Sam', 'Sam (3)'],
  ]);
});
