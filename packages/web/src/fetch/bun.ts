interface Bun {
  inspect(value: unknown): string
}

const textBytesOrFile = /\n {2}bodyUsed: false,\n {2}(Blob|FileRef) /

/**
 * Whether this is Bun, and the body was not given as a stream. Such a response has to stay as it
 * is, since Bun takes the Content-Type and a file's ranges from the body. Only printing shows it.
 */
export function isWholeOnBun(response: Response): boolean {
  const bun = Reflect.get(globalThis, "Bun") as Bun | undefined
  if (bun === undefined) return false
  // A body that has been looked at prints as a stream. Its copy does not.
  const copy = response.clone()
  if (textBytesOrFile.test(bun.inspect(copy))) return true
  copy.body?.cancel().catch(() => {})
  return false
}
