const ofTheAnswer =
  /^(content-(?!security-)|set-cookie$|location$|etag$|last-modified$|cache-control$|expires$|transfer-encoding$)/i

/** Whether a header belongs to the success, and so not to the error that takes its place. */
export function isOfTheAnswer(name: string): boolean {
  return ofTheAnswer.test(name)
}

/** Whether Node's HTTP/1 server refuses this as a header's value, or as a status text. */
export function isRefusedByNode(text: string): boolean {
  return /[^\t\x20-\x7e\x80-\xff]/.test(text)
}

/** Whether this is a status that a response can end with, on every platform. */
export function isFinalStatus(status: unknown): status is number {
  return typeof status === "number" && Number.isInteger(status) && status >= 200 && status <= 599
}

/** Node refuses a `Trailer` header on a response that is not chunked. */
const harmlessName = /^(?!trailer$)[\w-]+$/i

/** Whether this is a plain object of headers that Node is sure to take. */
export function arePlainHeaders(headers: unknown): boolean {
  if (typeof headers !== "object" || headers === null || Symbol.iterator in headers) return false
  for (const name in headers) {
    const value = (headers as Record<string, unknown>)[name]
    if (typeof value !== "string" || isRefusedByNode(value) || !harmlessName.test(name))
      return false
  }
  return true
}
