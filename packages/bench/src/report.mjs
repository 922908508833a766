export const short = (number) =>
  Number(number.toPrecision(number >= 100 ? 3 : 2)).toLocaleString("en")
export const times = (ratio) => `${ratio < 10 ? ratio.toFixed(2) : short(ratio)}×`
export const verdict = (measured, most) => (measured <= most ? "met" : "missed")

export function printTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const [head, ...body] = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])))
  const lines = [head, widths.map((width) => "-".repeat(width)), ...body]
  console.log(`\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`)
}
