import { posix } from 'node:path';
import { launchRoute } from '../../shared/scorm/package-paths.ts';
import { launchFile } from './manifest.ts';
import { relocate } from './relocate.ts';

/** Contents by path, with `/` between folders. */
export type FileTree = ReadonlyMap<string, Buffer>;

/** What cannot apply in an LMS, or is never loaded. */
const leftOut = [
  /^(index|404)\.html$/,
  /^(class|present|report|self-test|tracks)\//,
  /^(attempts|course|settings)\.json$/,
  /^pagefind\/pagefind-(.*ui|highlight)\./,
  /(^|\/)\./,
];

/** Servers such as IIS refuse a file whose extension they do not know, and some refuse `.cs`. */
const knownExtension = /\.(html|css|js|json|txt|svg|png|jpe?g|gif|webp|ico|woff2?|ttf|mp4|pdf)$/i;
const otherExtension = '.bin';
const searchFileAddress = /\.(pf_[a-z]+|pagefind)(?=`)/g;

const assetFolder = '_astro/';

/** From the site as `scormSite` builds it to the files of a package, but for the manifest. */
export function packageFiles(site: FileTree): FileTree {
  const names = new Map(
    [...site.keys()]
      .filter((path) => !leftOut.some((pattern) => pattern.test(path)))
      .map((path) => [path, packagedName(path)]),
  );
  const files = [...names].map(([path, name]): [string, Buffer] => {
    const content = site.get(path)!;
    if (/\.(html|css)$/.test(name)) {
      return [name, Buffer.from(relocate(name, content.toString(), (it) => names.get(it)))];
    }
    if (/^pagefind\/.*\.js$/.test(name)) {
      return [
        name,
        Buffer.from(content.toString().replace(searchFileAddress, `$&${otherExtension}`)),
      ];
    }
    return [name, content];
  });
  return withoutUnusedAssets(new Map(files));
}

function packagedName(path: string): string {
  if (path === `${launchRoute}/index.html`) return launchFile;
  // Scripts name the assets too, and those names are not rewritten.
  return knownExtension.test(path) || path.startsWith(assetFolder) ? path : path + otherExtension;
}

/** An asset's name holds a hash, so a file uses the asset only if it spells out that name. */
function withoutUnusedAssets(files: FileTree): FileTree {
  const unused = new Set([...files.keys()].filter((path) => path.startsWith(assetFolder)));
  const used = new Set([...files.keys()].filter((path) => !unused.has(path)));
  for (const path of used) {
    if (!/\.(html|css|js)$/.test(path)) continue;
    const content = files.get(path)!;
    for (const asset of unused) {
      const name = posix.basename(asset);
      const spellings = new Set([name, encodeURI(name)]);
      if (![...spellings].some((it) => content.includes(it))) continue;
      unused.delete(asset);
      used.add(asset);
    }
  }
  return new Map([...files].filter(([path]) => used.has(path)));
}
