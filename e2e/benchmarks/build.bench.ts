// `di-lab build` and `di-lab dev` in a team's new course, from the installed tarball.
import { execFileSync } from 'node:child_process';
import { appendFileSync, globSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seedFolder } from '../../sandbox-runtime/assets/disk-cache.ts';
import { builderFolder } from '../../site/cli/project/builder.ts';
import { launchBrowser } from '../support/browser.ts';
import { installPackage } from '../support/installed-package.ts';
import { timeBuild, timeDev } from './build/timings.ts';
import { printTable } from './container/timing.ts';

const seconds = (value) => `${value.toFixed(1)} s`;
const share = (part, whole) => (part.seconds / whole.seconds).toFixed(2);

const directory = mkdtempSync(join(tmpdir(), 'di-lab-bench-'));
const browser = await launchBrowser();
try {
  const { project, command, environment, npm } = await installPackage(directory);
  const builder = join(project, builderFolder);
  const NODE_COMPILE_CACHE = join(builder, 'node_modules/.cache/node');
  const options = { cwd: project, env: { ...environment(24), NODE_COMPILE_CACHE } };
  execFileSync(command, ['init'], options);
  await npm(24, 'install');

  const remove = (pattern) => {
    for (const path of globSync(pattern, { cwd: builder })) {
      rmSync(join(builder, path), { recursive: true });
    }
  };
  const build = () => timeBuild([command, 'build'], options);
  const dev = () => timeDev([command, 'dev', '--port=0'], options, browser);
  const asIfNew = (run) => {
    remove(['.astro', 'node_modules/{.astro,.cache,.vite}']);
    return run();
  };

  const firstDev = await asIfNew(dev);
  const laterDev = await dev();
  const firstBuild = await asIfNew(build);
  const [starter] = globSync('lessons/**/starter/main.ts', { cwd: project });
  appendFileSync(join(project, starter), "console.log('Edited.');\n");
  const rebuild = await build();
  // A new clone has no seed either.
  remove(seedFolder);
  const [coldDev, coldBuild] = [await asIfNew(dev), await asIfNew(build)];

  const builds = { 'No cache': coldBuild, "A team's first": firstBuild, 'After one edit': rebuild };
  printTable(
    'di-lab build',
    ['Build', 'Time', '÷ no cache', 'Lessons run'],
    Object.entries(builds).map(([name, it]) => [
      name,
      seconds(it.seconds),
      share(it, coldBuild),
      it.ran,
    ]),
  );
  const starts = { 'No cache': coldDev, "A team's first": firstDev, 'A later one': laterDev };
  printTable(
    'di-lab dev',
    ['Start', 'The page is shown', 'A usable lesson', '÷ no cache', 'Its first verdict'],
    Object.entries(starts).map(([name, it]) => [
      name,
      seconds(it.shown),
      seconds(it.seconds),
      share(it, coldDev),
      seconds(it.checked),
    ]),
  );
} finally {
  await browser.close();
  rmSync(directory, { recursive: true, force: true });
}
