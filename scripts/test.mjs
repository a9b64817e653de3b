// Runs every check, or those named: `npm test -- lint unit`.
import { ensureChromium } from './find-chromium.mjs';
import { build, ensureBuilt } from './support/build.mjs';
import { ensureInstalled } from './support/install.mjs';
import { dotNetSkipReason, skipReasons } from './support/programs.mjs';
import { main } from './support/run.mjs';
import { chooseSteps, runSteps } from './support/steps.mjs';
import { runCommandLine, runTool } from './support/tools.mjs';

const skipped = [];

/** Parts of browser tests' file names or titles. With these, a run takes over 20 minutes. */
const slowTests = [
  'bad-code.spec',
  'deploy.spec',
  'engines-webcontainer.spec',
  'offline.spec',
  'package.spec',
  'scorm.spec',
  'site-own-course.spec',
  'take-home.spec',
  'after 200 runs',
  'on a second device',
];

async function checkTypes() {
  // `sync` writes the declarations of Astro's own modules, which a fresh clone lacks.
  const sync = await runTool('astro', ['sync']);
  return sync || (await runTool('tsc', ['-p', '.']));
}

async function testInBrowsers() {
  skipped.push(...skipReasons());
  const exhaustive = process.env.DI_LAB_NO_SKIP === '1';
  if (!exhaustive) {
    skipped.push(
      `Browser tests took a sample of the pages, and left out ${slowTests.join(', ')}. ` +
        'Set DI_LAB_NO_SKIP=1 to run them all.',
    );
  }
  const DI_LAB_CHROMIUM = ensureChromium();
  await ensureBuilt();
  const filter = exhaustive ? [] : ['--grep-invert', slowTests.join('|')];
  return runTool('playwright', ['test', ...filter], { DI_LAB_CHROMIUM });
}

async function testOnDotNet() {
  const reason = dotNetSkipReason();
  if (reason) {
    skipped.push(reason);
    return 'skipped';
  }
  const programs = await runCommandLine(['record', '--check']);
  const comparisons = await runTool('vitest', ['run', '--config', 'e2e/dotnet/vitest.config.mjs']);
  return programs || comparisons;
}

const steps = [
  { name: 'format', run: () => runTool('prettier', ['--check', '--log-level=warn', '.']) },
  { name: 'lint', run: () => runTool('oxlint', []) },
  { name: 'types', run: checkTypes },
  { name: 'astro-types', run: () => runTool('astro', ['check', '--minimumSeverity=warning']) },
  { name: 'unit', run: () => runTool('vitest', ['run']) },
  { name: 'verify', run: () => runCommandLine(['verify']) },
  { name: 'dotnet', run: testOnDotNet },
  { name: 'build', run: () => build() },
  { name: 'browser', needs: 'build', run: testInBrowsers },
];

await main(async (names) => {
  const chosen = chooseSteps(steps, names);
  await ensureInstalled();
  const exitCode = await runSteps(chosen);
  for (const reason of skipped) console.log(`Some tests were skipped: ${reason}`);
  return exitCode;
});
