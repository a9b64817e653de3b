// Makes dist/ and lib/ for `npm pack` and for an install from Git. After an install in a clone, it
// only makes sure that there is a Node for the tools.
import { join } from 'node:path';
import { ensureBuilt } from './support/build.mjs';
import { ensureInstalled, isInstalled } from './support/install.mjs';
import { ensureNode } from './support/node.mjs';
import { isPackaging, settingsLeftOut } from './support/packaging.mjs';
import { main, projectRoot } from './support/run.mjs';
import { runNode } from './support/tools.mjs';

await main(async () => {
  if (!isPackaging(projectRoot, process.env)) {
    // A failure must not undo the install. The next command that needs Node tries again.
    if (isInstalled(projectRoot)) {
      await ensureNode().catch((error) => console.warn(`warning: ${error.message}`));
    }
    return 0;
  }
  for (const name of settingsLeftOut(process.env)) {
    console.log(`Ignoring ${name}: the package always holds the standard site.`);
    delete process.env[name];
  }
  await ensureInstalled();
  await ensureBuilt();
  return runNode([join(projectRoot, 'site/build/package/main.ts')]);
});
