import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { scratchCourse } from '../authoring/testing/scratch-course.ts';
import { readCourse } from '../../content/read-course.ts';
import { catalogOf } from '../../content/build-catalog.ts';
import { commandLine } from '../testing/server-process.ts';
import { writeSmallSite } from '../../server/testing/small-site.ts';
import { temporaryFolder } from '../../server/testing/test-server.ts';
import { exported, verdict } from '../../shared/report/testing/progress-files.ts';

function setUp() {
  const course = readCourse(scratchCourse().root);
  const exercise = course.lessons[0].workbenches.find(({ kind }) => kind === 'exercise');
  const folder = temporaryFolder();
  const site = writeSmallSite(folder, {
    files: {
      'course.json': JSON.stringify(catalogOf(course, [{ slug: 'short', lessons: ['baskets'] }])),
      [`workbenches/${exercise.id}.json`]: JSON.stringify({ exercise }),
    },
  });
  mkdirSync(join(folder, 'team/remote'), { recursive: true });
  return {
    exercise,
    write: (path, bytes) => writeFileSync(join(folder, path), bytes),
    read: (path) => readFileSync(join(folder, path), 'utf8'),
    report: (...args) =>
      promisify(execFile)(process.execPath, [commandLine, 'report', '--site', site, ...args], {
        cwd: folder,
      }).then(
        (result) => ({ ...result, code: 0 }),
        (failure) => failure,
      ),
  };
}

it('believes a forged pass until it re-runs it with the site’s own checks', async () => {
  const { exercise, write, read, report } = setUp();
  const easyChecks = "import { check } from 'di-lab/checks';\ncheck('Easy', () => {});";
  const forged = { ...exercise.starter, 'checks.ts': easyChecks };
  write('team/a.json', exported('Honest', [verdict(exercise, exercise.solution)]));
  write('team/remote/a.JSON', exported('Forged', [verdict(exercise, forged)]));

  const trusting = await report('team', '--track', 'short');
  expect(trusting.stdout).toMatch(/1\/1 +0 +Forged\n +1\/1 +0 +Honest\n\nNo code was run/);
  expect(trusting.code).toBe(0);

  const checking = await report('team', '--recheck', '--csv', 'out.csv');
  expect(checking.stdout).toMatch(/0\/1 +0 +Forged\n +1\/1 +0 +Honest/);
  expect(checking.stdout).toMatch(/Claim does not hold\n +Failing: /);
  expect(checking.code).toBe(1);
  expect(read('out.csv')).toMatch(
    /"Forged",.*,0,1,0,1,0,"Claim does not hold","","team.remote.a\.JSON"\r\n"Honest",.*,1,1,1,0,0,/,
  );
}, 120_000);

it('merges one person’s files unless told not to, and takes no name from a path', async () => {
  const { exercise, write, read, report } = setUp();
  write('team/a.json', exported(['Ana', 'E-7'], [verdict(exercise, exercise.solution)], 0));
  write('team/remote/a.json', exported(['Ana Lima', 'e-7'], [], 1000));
  write('team/remote/b.json', exported(undefined));
  const { stdout } = await report('team', '--csv', 'out.csv');
  expect(stdout).toMatch(/^Ana Lima \(e-7\)\n  From team.remote.a\.json.*\n  From team.a\.json/);
  expect(stdout).toContain(`Baskets: ${exercise.title} (${exercise.id})  Passed`);
  expect(read('out.csv').match(/^"[^"]*"/gm)).toEqual(['"Ana Lima"', '"No name"']);
  expect((await report('team', '--separate')).stdout).toMatch(/1\/1 +0 +Ana\n +0\/1 +0 +Ana Lima/);
}, 60_000);

it('reports on the good files, names the bad, and prints no control character', async () => {
  const { write, report } = setUp();
  write('team/a.json', exported('A\u001b[2J\nB\u202e\u009b 学'));
  write('team/b\u001b.json', '{"format":"di-lab-progress",\u001b"unreadable":[]}');
  const { stdout, stderr, code } = await report('team', 'missing.json');
  expect(stdout).toContain(String.raw`A\u001b[2J\u000aB\u202e\u009b 学`);
  expect(stderr).toContain(String.raw`b\u001b.json: The file is damaged`);
  expect(stderr).toContain('error: missing.json: There is no such file or folder.');
  expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  expect(code).toBe(1);
}, 60_000);

it('explains a wrong argument in one line, and overwrites no progress file', async () => {
  const { write, read, report } = setUp();
  write('a.json', exported('A'));
  write('b.txt', exported('B'));
  const cases = [
    [['a.json', '--track', 'long'], 'There is no track "long". This site has: short.'],
    [['team'], 'There is no progress file to report on.'],
    [['--csv', 'b.txt', 'a.json'], 'b.txt was not written. It looks like a progress file.'],
  ];
  for (const [args, message] of cases) {
    const { stderr, code } = await report(...args);
    expect(stderr).toContain(message);
    expect([code, stderr.trim().split('\n').length]).toEqual([1, 1]);
  }
  expect(read('b.txt')).toBe(String(exported('B')));
  expect((await report('--help')).stdout).toContain('only for code that you trust');
}, 60_000);
