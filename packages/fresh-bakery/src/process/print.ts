import { framesOf, reasonOf, shorten } from "@fresh-bakery/core/internal"

const maxDepth = 10
const maxInner = 20
const libraryFrame = /[/\\]node_modules[/\\](?:effect|@?fresh-bakery)[/\\]/

/**
 * An error and all that lies behind it, by names, messages, codes and stacks alone. Any other field
 * may hold a secret, as the `input` of a bad URL does.
 */
export function describeError(error: unknown, seen = new Set<unknown>(), depth = 0): string {
  if (Object(error) !== error) return shorten(String(error))
  seen.add(error)
  const { name, message, code } = error as Record<string, unknown>
  const isError = typeof name === "string" && typeof message === "string"
  const hasCode = typeof code === "string" || typeof code === "number"
  const title = isError ? `${name}${hasCode ? ` [${code}]` : ""}: ${message}` : reasonOf(error)
  const lines = [shorten(title, 25_000) + usefulFramesOf(error)]
  for (const inner of depth < maxDepth ? behind(error as object).slice(0, maxInner) : []) {
    if (inner === undefined || seen.has(inner) || isTimeoutIn(title, inner)) continue
    lines.push(`  caused by ${describeError(inner, seen, depth + 1).replaceAll("\n", "\n  ")}`)
  }
  return lines.join("\n")
}

/** A timeout comes from a timer, so it has nothing to add to a message that already quotes it. */
function isTimeoutIn(text: string, error: unknown): boolean {
  const { name, message, cause } = Object(error) as Partial<Error>
  return name === "TimeoutError" && cause === undefined && text.includes(String(message))
}

/** The frames of the engine would bury the message, so only the place of the throw is always kept. */
function usefulFramesOf(error: unknown): string {
  const frames = framesOf(error).split(/(?=\n)/)
  return frames.filter((frame, at) => at === 0 || !libraryFrame.test(frame)).join("")
}

/** Also those of an AggregateError, a SuppressedError, and this library's own lists. */
function behind(error: object): unknown[] {
  const { cause, errors, cleanupErrors, error: last, suppressed } = error as Record<string, unknown>
  const listed = [errors, cleanupErrors].flatMap((list): unknown[] =>
    Array.isArray(list) ? list : [],
  )
  const isError = (each: unknown): boolean => Object(each) === each && "stack" in (each as object)
  const inner = listed.map((each) =>
    isError(each) ? each : (each as { cause?: unknown } | null)?.cause,
  )
  return [cause, ...inner, ...[last, suppressed].filter(isError)]
}
