import { describe, expect, it } from 'vitest';
import { ReportStore } from './report-store.ts';
import { reportCsv } from '../../shared/report/report.ts';
import {
  chosen,
  exported,
  solutionViewed,
  verdict,
} from '../../shared/report/testing/progress-files.ts';

const [one, two, three] = ['a/1', 'a/2', 'b/1'].map((id) => ({
  id,
  title: `Task ${id.at(-1)}`,
  revision: 'r2',
}));
const catalog = {
  lessons: [
    { slug: 'a', title: 'A', exercises: [one, two] },
    { slug: 'b', title: 'B', exercises: [three] },
  ],
  tracks: [
    { slug: 'backwards', lessons: ['b', 'a'] },
    { slug: 'short', lessons: ['b'] },
  ],
};

/** The text of main.ts tells this engine how to end. */
function fakeDependencies() {
  return {
    loadPublished: async () => ({ exercise: { checks: 'the site’s checks' } }),
    compiler: {
      compile: async (files) => ({
        ok: true,
        program: { files, modules: {}, imports: [], checkNames: ['Works'] },
      }),
      typeCheck: async () => [],
    },
    engine: {
      async run({ program }, emit) {
        const wish = program.files['main.ts'];
        emit({ type: 'check', check: 0, failure: wish === 'fail' ? { message: 'No' } : undefined });
        emit({ type: 'end', reason: ['timeout', 'outage'].includes(wish) ? wish : 'completed' });
      },
    },
  };
}

async function storeOf(files, dependencies = fakeDependencies()) {
  const store = new ReportStore(catalog, dependencies);
  await store.add(files.map(([name, bytes]) => chosen(name, bytes)));
  return store;
}

const code = (wish) => ({ 'main.ts': wish });
const labels = (store) => store.report.value.rows.map((row) => row.label);
const notes = (store) => store.notes.value.map((it) => `${it.kind} ${it.fileName}: ${it.text}`);
const statusLabels = (store) => store.report.value.rows[0].cells.map((cell) => cell.status);

describe('files', () => {
  it('names the cause for each bad file and keeps the rest', async () => {
    const good = exported('Ana', [verdict({ id: 'gone/1', revision: 'r' }, {})]);
    const store = await storeOf([
      ['empty.json', Buffer.from('')],
      ['cut.json', good.subarray(0, 90)],
      ['ana.json', good],
      ['huge.json', { length: 3e7 }],
    ]);
    expect(labels(store)).toEqual(['Ana']);
    expect(notes(store)).toEqual([
      expect.stringContaining('error empty.json: The file is empty'),
      expect.stringContaining('error cut.json: The file is cut short'),
      'note ana.json: Results for exercises that this site does not have: 1.',
      'error huge.json: The file is 30 MB; the limit is 20 MB.',
    ]);
  });

  it('counts an export once, however it was saved, until it is removed', async () => {
    const bytes = exported('Ana', [verdict(one, code('pass'))]);
    const resaved = Buffer.from(`\uFEFF${JSON.stringify(JSON.parse(bytes), null, 2)}`, 'utf16le');
    const store = await storeOf([
      ['a.json', bytes],
      ['copy.json', resaved],
    ]);
    expect(labels(store)).toEqual(['Ana']);
    expect(notes(store)[0]).toContain('copy.json: This is the same export as a.json');

    store.remove(store.report.value.rows[0].person);
    expect(labels(store)).toEqual([]);
    await store.add([chosen('copy.json', resaved)]);
    expect(labels(store)).toEqual(['Ana']);
  });
});

describe('rows', () => {
  const rowsOf = (store) =>
    store.report.value.rows.map(({ label, person }) => {
      const names = person.files.map(({ fileName }) => fileName);
      return `${label}: ${names.sort().join(' ')}`;
    });

  it('merges one person’s files, whatever their order, and keeps other people apart', async () => {
    const files = [
      ['a', 'Zoë  Li'],
      ['b', ' zoe\u0308li'],
      ['c', ['Sam', 's1@example.com']],
      ['d', ['Samuel', 'S1@Example.com ']],
      ['e', ['Sam', 's2@example.com']],
      ['f', 'Sam'],
      ['g', ['Ana', 'E-7']],
      ['h', 'ANA'],
      ['i', [undefined, 'e-7']],
      ['j', [undefined, 'E-8']],
      ['team/k', undefined],
      ['team/l', '\u200b'],
    ].map(([name, who], at) => [name, exported(who, [], (20 - at) * 60_000)]);
    for (const order of [files, files.toReversed()]) {
      expect(rowsOf(await storeOf(order))).toEqual([
        'Ana: g h i',
        'E-8: j',
        'No name (1970-01-01 00:09:00 UTC): team/l',
        'No name (1970-01-01 00:10:00 UTC): team/k',
        'Sam: f',
        'Sam (s1@example.com): c d',
        'Sam (s2@example.com): e',
        'Zoë  Li: a b',
      ]);
    }
    expect(notes(await storeOf(files))).toEqual([
      expect.stringContaining('b: It shares a row with a because of the name'),
      'note d: It shares a row with c, which has another name but the same id.',
      expect.stringContaining('f: It has no id, and several people have its name'),
      expect.stringContaining('h: It shares a row with g because of the name'),
      expect.stringContaining('k: It has no name or id'),
      expect.stringContaining('l: It has no name or id'),
    ]);
  });

  it('counts the work of every file, and can take a file out of a row again', async () => {
    const first = verdict(one, code('pass'));
    const store = await storeOf([
      ['laptop', exported('Sam', [first, solutionViewed(three)], 1)],
      ['desk', exported('Sam', [first, verdict(two, code('pass'))], 2)],
    ]);
    const [row] = store.report.value.rows;
    expect(row).toMatchObject({ passed: 2, solutionsViewed: 1, person: { exportedAt: 2 } });
    expect(notes(store)).toEqual([]);

    store.setApart(row.person.files[0]);
    expect(rowsOf(store)).toEqual(['Sam (file 1): laptop', 'Sam (file 2): desk']);
  });

  it('does not carry a confirmation over to code from a later file', async () => {
    const store = await storeOf([['a', exported('A', [verdict(one, code('pass'))])]]);
    await store.recheck();
    await store.add([chosen('b', exported('A', [verdict(one, code('fail'), { at: 2000 })]))]);
    expect(statusLabels(store)[0]).toBe('passed');
    await store.recheck();
    expect(statusLabels(store)[0]).toBe('refuted');
  });
});

it('exports the chosen track in its order, with names as text', async () => {
  const entries = [verdict(one, {}), solutionViewed(one), verdict(three, {}, { revision: 'r1' })];
  const store = await storeOf([['a.json', exported(['=Zoë 学', '@z'], entries)]]);
  store.trackSlug.value = 'backwards';
  expect(reportCsv(store.report.value).split('\r\n')).toEqual([
    '\uFEFF"Name","Exported (UTC)","Passed","Out of","Confirmed","Claims that do not hold","Solutions viewed","B: Task 1 (b/1)","A: Task 1 (a/1)","A: Task 2 (a/2)","Email or staff id","Files"',
    `"'=Zoë 学","2023-11-14 22:13:20",1,3,0,0,1,"Passed an older revision","Passed, solution viewed","Not started","'@z","a.json"`,
    '',
  ]);
  store.trackSlug.value = 'short';
  expect(store.report.value.rows[0]).toMatchObject({ passed: 0, solutionsViewed: 0 });
});

it('counts a pass of earlier checks until a re-run, here or by the learner, says otherwise', async () => {
  const earlier = verdict(one, code('fail'), { revision: 'r1-r2' });
  const rerun = { ...earlier, revision: 'r2', status: 'failed' };
  const store = await storeOf([
    ['a', exported('A', [earlier])],
    ['b', exported('B', [earlier, rerun])],
  ]);
  const cells = () => store.report.value.rows.map((row) => [row.cells[0].description, row.passed]);
  const failing = ['Passed an older revision, fails today’s checks', 0];
  expect(cells()).toEqual([['Passed, written for an older revision', 1], failing]);
  await store.recheck();
  expect(cells()).toEqual([failing, failing]);
});

describe('a re-run', () => {
  it.each([
    ['pass', 'r2', 'Confirmed by a re-run', 1],
    ['fail', 'r2', 'Claim does not hold', 0],
    ['timeout', 'r2', 'Re-run timed out', 0],
    ['outage', 'r2', 'Could not be re-run', 1],
    ['pass', 'r1', 'Confirmed by a re-run, written for an older revision', 1],
    ['fail', 'r1', 'Passed an older revision, fails today’s checks', 0],
    ['outage', 'r1', 'Could not be re-run, written for an older revision', 0],
  ])(
    'that ends in %s, for revision %s, reads "%s"',
    async (wish, revision, description, passed) => {
      const store = await storeOf([['a', exported('A', [verdict(one, code(wish), { revision })])]]);
      await store.recheck();
      const [row] = store.report.value.rows;
      expect([row.cells[0].description, row.passed]).toEqual([description, passed]);
    },
  );

  const threePasses = [
    [
      'a',
      exported(
        'A',
        [one, two, three].map((it) => verdict(it, code('pass'))),
      ),
    ],
  ];

  it('reports an exercise that cannot be fetched as an outage, and goes on', async () => {
    const dependencies = fakeDependencies();
    const { loadPublished } = dependencies;
    dependencies.loadPublished = (it) =>
      it.id === two.id ? Promise.reject(new Error('Offline.')) : loadPublished();
    const store = await storeOf(threePasses, dependencies);
    await store.recheck();
    expect(statusLabels(store)).toEqual(['confirmed', 'outage', 'confirmed']);
  });

  it('records no finding for a cancelled run, and resumes with the rest', async () => {
    const dependencies = fakeDependencies();
    const store = await storeOf(threePasses, dependencies);
    const { run } = dependencies.engine;
    let runs = 0;
    dependencies.engine.run = async (job, emit) => {
      if (++runs !== 2) return run(job, emit);
      store.cancel();
      emit({ type: 'end', reason: 'stopped' });
    };
    await store.recheck();
    expect(statusLabels(store)).toEqual(['confirmed', 'passed', 'passed']);
    expect(store.progress.value).toEqual({ state: 'cancelled', done: 1, total: 3 });

    await store.recheck();
    expect(statusLabels(store)).toEqual(['confirmed', 'confirmed', 'confirmed']);
    expect(store.progress.value).toEqual({ state: 'finished', done: 2, total: 2 });
  });
});
