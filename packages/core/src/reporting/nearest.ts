/** Says that a name is unknown, and which of the known ones was probably meant. */
export function unknownName(what: string, name: string, known: readonly string[]): string {
  let nearest: string | undefined
  let least = Math.max(2, name.length / 2) + 1
  for (const candidate of known) {
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase())
    if (distance < least) [nearest, least] = [candidate, distance]
  }
  return `unknown ${what} "${name}"${nearest === undefined ? "" : `: did you mean "${nearest}"?`}`
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (let row = 0; row < from.length; row++) {
    const costs = [row + 1]
    for (let column = 0; column < to.length; column++) {
      const swap = above[column]! + (from[row] === to[column] ? 0 : 1)
      costs.push(Math.min(swap, above[column + 1]! + 1, costs[column]! + 1))
    }
    above = costs
  }
  return above[to.length]!
}
