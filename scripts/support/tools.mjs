import { delimiter, dirname, join } from 'node:path';
import { readJson } from './install.mjs';
import { ensureNode } from './node.mjs';
import { projectRoot, run } from './run.mjs';

/** Runs under a Node that is new enough for Astro and can run TypeScript directly. */
export async function runNode(args, environment = {}) {
  const node = await ensureNode();
  const PATH = [dirname(node), join(projectRoot, 'node_modules/.bin'), process.env.PATH];
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', PATH: PATH.join(delimiter) };
  return run(node, args, { env: { ...env, ...environment } });
}

const packageOfTool = { tsc: 'typescript', playwright: '@playwright/test' };

/** Astro makes much short-lived garbage, which a larger young generation collects less often. */
const nodeOptionsOfTool = { astro: ['--min-semi-space-size=64'] };

export function runTool(tool, args, environment) {
  return runNode(
    [...(nodeOptionsOfTool[tool] ?? []), programOf(packageOfTool[tool] ?? tool, tool), ...args],
    environment,
  );
}

export function runCommandLine(args) {
  return runNode([join(projectRoot, 'site/cli/main.ts'), ...args]);
}

function programOf(packageName, tool) {
  const folder = join(projectRoot, 'node_modules', packageName);
  const { bin } = readJson(join(folder, 'package.json'));
  return join(folder, typeof bin === 'string' ? bin : bin[tool]);
}
