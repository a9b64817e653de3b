/** The known name that a mistyped one most likely means, if any is close. */
export function closest(written: string, known: readonly string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');
  const typed = plain(written);
  const [best] = known
    .map((name) => ({ name, edits: editDistance(typed, plain(name)) }))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits <= Math.ceil(typed.length / 3) ? best.name : undefined;
}

/** A sentence that says which slug to write. A folder or an address counts as its last part. */
export function suggestSlug(written: string, known: readonly string[]): string {
  const last = written.split(/[\\/]/).findLast(Boolean) ?? '';
  const meant = closest(last.replace(/^\d+-|\.ya?ml$/gi, ''), known);
  if (meant) return `Did you mean "${meant}"?`;
  return known.length > 0 ? `Use one of: ${known.join(', ')}.` : 'There are none.';
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 0; row < a.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < b.length; column++) {
      const replaced = above[column]! + Number(a[row] !== b[column]);
      current.push(Math.min(replaced, above[column + 1]! + 1, current[column]! + 1));
    }
    above = current;
  }
  return above[b.length]!;
}
