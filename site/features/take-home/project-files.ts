import {
  learnerCompilerOptions,
  legacyDecoratorOptions,
} from '../../../sandbox-runtime/compiler/options.ts';
import { ambientFiles } from '../../../sandbox-runtime/compiler/type-checker.ts';
import { checksFile, type Files } from '../../../sandbox-runtime/protocol/job.ts';
import { usesLegacyDecorators } from '../../../sandbox-runtime/protocol/libraries.ts';
import type { PublishedWorkbench } from '../../shared/catalog.ts';
import { vendorFolder } from '../../shared/take-home-layout.ts';
import { readme } from './readme.ts';
import {
  asJson,
  thirdPartyPaths,
  vendoredPath,
  vendorFiles,
  type VendorAssets,
} from './vendor-files.ts';

/** The version inside the site's editor. Another could give another verdict. */
const typeScriptVersion = '5.9.3';

export interface ProjectRequest {
  readonly workbench: PublishedWorkbench;
  /** The learner's current code. */
  readonly files: Files;
  /** The site's root, ending in a slash. */
  readonly siteUrl: string;
  readonly siteName?: string;
}

export function projectName({ id }: PublishedWorkbench): string {
  return `di-lab-${id.replace('/', '-')}`;
}

/** Every file of a project that runs one exercise under Node. */
export function projectFiles(
  { workbench, files, siteUrl, siteName = 'DI Lab' }: ProjectRequest,
  assets: VendorAssets,
): Files {
  if (!workbench.exercise) throw new Error(`${workbench.title} is not an exercise.`);
  const code = { ...files, [checksFile]: workbench.exercise.checks };
  refuseUnportablePaths(Object.keys(code));
  const vendored = vendorFiles(assets);
  const names = assets.libraries.map(({ name }) => name);
  const packages = assets.libraries.flatMap(({ versions }) => Object.entries(versions));
  return {
    ...code,
    'README.md': readme(workbench, siteUrl, siteName),
    '.gitignore': 'node_modules/\n',
    'package.json': asJson({
      name: projectName(workbench),
      private: true,
      type: 'module',
      engines: { node: '>=20' },
      scripts: {
        start: `node ${vendorFolder}/runner.cjs run`,
        test: `node ${vendorFolder}/runner.cjs check`,
        types: 'tsc --noEmit',
      },
      dependencies: { 'di-lab': `file:${vendorFolder}`, ...Object.fromEntries(packages) },
      devDependencies: { typescript: typeScriptVersion },
    }),
    'tsconfig.json': asJson({
      compilerOptions: {
        ...learnerCompilerOptions,
        ...(usesLegacyDecorators(names) && legacyDecoratorOptions),
        paths: thirdPartyPaths(assets.typings),
      },
      files: ambientFiles.map(vendoredPath).filter((path) => path in vendored),
      include: ['**/*.ts'],
      exclude: ['node_modules', vendorFolder],
    }),
    ...vendored,
  };
}

/** Drafts can come from an imported file, so a path may be anything, such as `../x.ts`. */
function refuseUnportablePaths(paths: readonly string[]): void {
  const plainName = /^(?!node_modules$)[^.\p{Cc}\\:*?"<>|][^\p{Cc}\\:*?"<>|]*$/iu;
  const seen = new Set<string>();
  for (const path of paths) {
    const folded = path.toLowerCase();
    const isPlain = path.endsWith('.ts') && path.split('/').every((name) => plainName.test(name));
    if (!isPlain || folded.startsWith(`${vendorFolder}/`)) {
      throw new Error(`“${path}” cannot be a file of the downloaded project. Rename it first.`);
    }
    if (seen.has(folded)) {
      throw new Error(`“${path}” differs from another file only by capitals. Rename it first.`);
    }
    seen.add(folded);
  }
}
