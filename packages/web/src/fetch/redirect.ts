/**
 * The status of a redirect that was thrown, or `undefined` for any other throw. React Router throws
 * a Response, SvelteKit an object with a `location`, and Next.js an error with a `digest`.
 */
export function statusOfRedirect(thrown: unknown): number | undefined {
  if (typeof thrown !== "object" || thrown === null) return undefined
  const { digest, location, status } = thrown as Record<string, unknown>
  if (typeof digest === "string") return redirecting(Number(nextDigest.exec(digest)?.[1]))
  // An HTTP client's error may have these two as well.
  const isSvelteKits = typeof location === "string" && !(thrown instanceof Error)
  return isSvelteKits || thrown instanceof Response ? redirecting(status) : undefined
}

const nextDigest = /^NEXT_REDIRECT;.*;(\d+);$/s

function redirecting(status: unknown): number | undefined {
  return typeof status === "number" && status >= 300 && status <= 399 ? status : undefined
}
