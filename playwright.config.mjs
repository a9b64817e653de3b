import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/browser.ts';

// Workers load this file again, and inherit the name. Two runs at once keep their results apart.
process.env.DI_LAB_TEST_RUN ??= `run-${process.pid}`;

const building = /(deploy|offline|package|scorm|site-own-course)\.spec\.ts$/;
const otherBrowsers = /other-browsers\.spec\.ts$/;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  outputDir: `test-results/${process.env.DI_LAB_TEST_RUN}`,
  globalTeardown: './e2e/support/own-course.ts',
  preserveOutput: 'failures-only',
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  workers: 2,
  projects: [
    // These share one extra build of the site, made by whichever needs it first.
    { name: 'builds', testMatch: building, workers: 1 },
    // The longest file starts early, so that it does not run alone at the end.
    { name: 'other-browsers', testMatch: otherBrowsers },
    { name: 'pages', testIgnore: [building, otherBrowsers] },
  ],
  reporter: 'list',
  // Only guards against hangs: no test asserts a duration.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  use: {
    launchOptions: launchOptions(),
    actionTimeout: 45_000,
    screenshot: 'only-on-failure',
  },
});
