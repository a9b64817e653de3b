import { join } from 'node:path';
import { writeBuilderSources } from './builder-sources.ts';
import { builderSourcesFolder, packageRoot } from './package-root.ts';
import { buildLibrary } from './build-library.ts';

const root = packageRoot();
await buildLibrary(root, join(root, 'lib'));
await writeBuilderSources(root, join(root, builderSourcesFolder));
