/** The letter of a prediction's choice: A for 0. */
export function letterOf(index: number): string {
  return String.fromCodePoint('A'.charCodeAt(0) + index);
}
