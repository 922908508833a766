interface Bun {
  inspect(value: unknown): string
}

interface BunServer {
  requestIP?(request: Request): unknown
}

function runningBun(): Bun | undefined {
  return (globalThis as { Bun?: Bun }).Bun
}

export function isOnBun(): boolean {
  return runningBun() !== undefined
}

/** Whether `server.upgrade` has answered this request, given what its handler then returned. */
export function isUpgradedOnBun(request: Request, server: unknown, returned: unknown): boolean {
  if (!isOnBun() || !request.headers.has("upgrade")) return false
  // The server forgets the address of a request that it has upgraded.
  return returned === undefined || (server as BunServer | undefined)?.requestIP?.(request) === null
}

const textBytesOrFile = /\n {2}bodyUsed: false,\n {2}(Blob|FileRef) /

/**
 * Whether this is Bun, and the body was not given as a stream. Such a response has to stay as it
 * is, since Bun takes the Content-Type and a file's ranges from the body. Only printing shows it.
 */
export function isWholeOnBun(response: Response): boolean {
  const bun = runningBun()
  if (bun === undefined) return false
  // A body that has been looked at prints as a stream. Its copy does not.
  const copy = response.clone()
  if (textBytesOrFile.test(bun.inspect(copy))) return true
  copy.body?.cancel().catch(() => {})
  return false
}
