import type { Plugin } from 'vite';

const removals = [
  // The TypeScript support imports every editor feature. `features.ts` picks the ones we use.
  { file: /monaco-editor\/esm\/vs\/internal\/common\/workers\.js$/, text: /^import '.*';$/gm },
  // Its default worker would be built as a second copy of TypeScript that nothing loads.
  { file: /features\/typescript\/workerManager\.js$/, text: /^\s*createWorker: .*$/m },
  // Learner code has no DOM, and these declarations are a good part of the worker's download.
  {
    file: /features\/typescript\/lib\/lib\.js$/,
    text: /^libFileMap\["lib\.(dom|webworker|scripthost)\.[^]*?(?=^libFileMap\[|^export \{ libFileMap)/gm,
  },
];

const styleImport = /^import '(.*\.css)';$/gm;

/** Keeps Monaco small, and all of it out of a page until an editor is needed. */
export function slimMonaco(): Plugin[] {
  const inBuild = { apply: 'build', enforce: 'pre' } as const;
  return [
    {
      ...inBuild,
      name: 'di-lab:monaco-unused-parts',
      transform: {
        filter: { id: removals.map((removal) => removal.file) },
        handler(source, id) {
          const removal = removals.find(({ file }) => file.test(id));
          const code = removal ? source.replace(removal.text, '') : source;
          if (code === source) this.error(`Monaco has changed: nothing to leave out of ${id}.`);
          return { code, map: null };
        },
      },
    },
    {
      ...inBuild,
      // Astro links every style sheet that a page could load, however lazy its import.
      name: 'di-lab:monaco-styles-in-script',
      transform: {
        filter: { id: /monaco-editor\/esm\/.*\.js$/, code: /\.css';/ },
        handler: (source) => ({ code: source.replace(styleImport, styleInScript), map: null }),
      },
    },
  ];
}

function styleInScript(_statement: string, path: string, offset: number): string {
  const name = `styleText${offset}`;
  const element = `Object.assign(document.createElement('style'), { textContent: ${name} })`;
  return `import ${name} from '${path}?inline'; document.head.append(${element});`;
}
