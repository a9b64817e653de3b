import { posix } from 'node:path';
import { overviewPath, packageBase, withIndexFile } from '../../shared/scorm/package-paths.ts';

/** The path after the base, up to its query, its fragment or the end of the address. */
const path = String.raw`${packageBase}([^\s"<>&\\?#)]*)`;
const address = new RegExp(path, 'g');
/** Its quotes are escaped if it lies in the properties of an island, as a hint's links do. */
const link = new RegExp(String.raw` href=("|\\+&quot;)${path}[^"\s]*?\1`, 'g');

/**
 * Makes the addresses in a page or a style sheet relative, and makes each name a file.
 * A link to something that the package lacks, such as a lesson of another track, becomes text.
 * @param nameOf A built file's name in the package, if it is there.
 */
export function relocate(
  file: string,
  text: string,
  nameOf: (builtFile: string) => string | undefined,
): string {
  const targetOf = (written: string): string | undefined => {
    const page = written || overviewPath;
    return nameOf(decode(withIndexFile(page))) ?? nameOf(decode(withIndexFile(`${page}/`)));
  };
  return text
    .replace(link, (whole, _quote, written) => (targetOf(written) ? whole : ''))
    .replace(address, (_whole, written) => {
      const target = targetOf(written) ?? decode(written);
      const relative = encodeURI(posix.relative(`/${posix.dirname(file)}`, `/${target}`));
      // A module's address must begin with a dot.
      return relative.startsWith('../') ? relative : `./${relative}`;
    });
}

function decode(written: string): string {
  try {
    return decodeURI(written);
  } catch {
    // A percent sign that begins no escape stands for itself.
    return written;
  }
}
