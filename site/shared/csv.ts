export type Cell = string | number;

// Spreadsheets skip blanks before these signs, and some take the full-width forms too.
const looksLikeFormula = /^(?:[\t\r\n]|[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠])/u;
// Where Excel splits on semicolons, it honours the quotes of the first column only.
const beforeInnerFormula = /[;\t\r\n](?=[\s\p{Cc}\p{Cf}"]*[=+\-@＝＋－＠])/gu;

/** CSV that Excel opens as UTF-8, and in which no text is taken for a formula. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return `\uFEFF${rows.map((row) => `${row.map(toField).join(',')}\r\n`).join('')}`;
}

function toField(cell: Cell, column: number): string {
  if (typeof cell === 'number') return String(cell);
  const inner = column === 0 ? cell : cell.replace(beforeInnerFormula, "$&'");
  const text = looksLikeFormula.test(inner) ? `'${inner}` : inner;
  return `"${text.replaceAll('"', '""')}"`;
}
