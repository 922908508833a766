// Names and errors come from users and may be of any size, so every message is made with these.

const maxLines = 20

/** Leaves out the middle of a long text. Its end stays, since that is where the remedy is. */
export function shorten(text: string, most = 4000): string {
  if (text.length <= most) return text
  const half = most / 2
  return `${text.slice(0, half)}…(${text.length - most} more)…${text.slice(-half)}`
}

/** Joins names, leaving out the middle of a long list. */
export function listNames(names: readonly string[], separator = ", "): string {
  const cut = names.length - 10
  const shown = cut > 2 ? [...names.slice(0, 8), `(${cut} more)`, ...names.slice(-2)] : names
  return shown.map((name) => shorten(name, 100)).join(separator)
}

/** Describes the first scope of each class, which is its oldest, and counts the others. */
export function oldestOfEachClass<Scope extends { readonly bakery: string }>(
  scopes: Iterable<Scope>,
  textOf: (scope: Scope) => string,
): string[] {
  const classes = new Map<string, { readonly oldest: Scope; younger: number }>()
  for (const scope of scopes) {
    const known = classes.get(scope.bakery)
    if (known === undefined) classes.set(scope.bakery, { oldest: scope, younger: 0 })
    else known.younger++
  }
  return [...classes.values()].map(
    ({ oldest, younger }) => textOf(oldest) + (younger > 0 ? ` and ${younger} younger` : ""),
  )
}

/** An indented line for each of the first items, and a count of the rest. */
export function listLines<Item>(items: readonly Item[], lineOf: (item: Item) => string): string {
  const lines = items.slice(0, maxLines).map((item) => shorten(lineOf(item), 1000))
  if (items.length > maxLines) lines.push(`(${items.length - maxLines} more)`)
  return lines.map((line) => `\n  ${line}`).join("")
}

export function pathSegment(key: PropertyKey): string {
  const text = String(key)
  return /^\d+$/.test(text) ? `[${text}]` : `.${text}`
}

/** How many pairs of letters the search for one near name may compare. */
const maxComparisons = 1_000_000

/** Says that each name is unknown. Those that a message has room for get the one probably meant. */
export function unknownNames(
  what: string,
  names: readonly string[],
  known: readonly string[],
): string[] {
  return names.map((name, at) => {
    const meant = at < maxLines ? nearest(name, known) : undefined
    const hint = meant === undefined ? "" : `: did you mean "${meant}"?`
    return `unknown ${what} "${shorten(name, 100)}"${hint}`
  })
}

/** What is wrong with a cake whose options have a name that is not `known`, if they have one. */
export function unknownOptionIn(options: object, known: readonly string[]): string | false {
  const stranger = Object.keys(options).find((name) => !known.includes(name))
  return stranger !== undefined && `has an ${unknownNames("option", [stranger], known)[0]}`
}

function nearest(name: string, known: readonly string[]): string | undefined {
  let found: string | undefined
  let least = Math.max(2, name.length / 2) + 1
  let comparisons = 0
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue
    comparisons += candidate.length * name.length
    if (comparisons > maxComparisons) break
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase())
    if (distance < least) [found, least] = [candidate, distance]
  }
  return found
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

/** The frames of an error's stack. That begins with the message, whose lines may look like frames. */
export function framesOf(error: unknown): string {
  const { stack, message } = Object(error) as Record<string, unknown>
  if (typeof stack !== "string") return ""
  const trace = typeof message === "string" ? stack.replace(message, "") : stack
  return trace.match(/\n\s+at .*/g)?.join("") ?? ""
}
