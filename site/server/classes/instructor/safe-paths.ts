const maxNameCharacters = 60;
const reservedOnWindows = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;

/**
 * Returns a function that turns learners' text into paths that any system can unpack. No path
 * leaves its folder or is hidden, and no two are the same, even where case does not count.
 */
export function safePaths(): (segments: readonly string[]) => string {
  const folders = new Map<string, string>();
  const taken = new Set<string>();

  function unusedPath(parent: string, segment: string): string {
    const name = safeName(segment);
    let path = parent + name;
    for (let copy = 2; taken.has(path.toUpperCase()); copy++) path = `${parent}(${copy}) ${name}`;
    taken.add(path.toUpperCase());
    return path;
  }

  return (segments) => {
    let parent = '';
    for (const segment of segments.slice(0, -1)) {
      const key = `${parent}\n${segment}`;
      parent = folders.get(key) ?? `${unusedPath(parent, segment)}/`;
      folders.set(key, parent);
    }
    return unusedPath(parent, segments.at(-1) ?? '');
  };
}

function safeName(text: string): string {
  const name = Array.from(text.normalize('NFC'))
    .slice(0, maxNameCharacters)
    .join('')
    .replace(/[^\p{L}\p{M}\p{N} ._()'-]/gu, '_')
    .replace(/^[ .-]|[ .]$|^$/g, '_');
  return reservedOnWindows.test(name) ? `_${name}` : name;
}
