// What `di-lab setup` runs in a team's builder folder.
import { ensureInstalled } from './support/install.mjs';
import { main } from './support/run.mjs';

await main(ensureInstalled);
