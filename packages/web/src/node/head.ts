import { ServerResponse, validateHeaderName } from "node:http"
import { arePlainHeaders, isFinalStatus, isOfTheAnswer, isRefusedByNode } from "../headers.ts"
import { isHttp2 } from "./connection.ts"

type Header = [name: string, value: unknown]

const notForHttp2 = /^(upgrade|http2-settings|te|transfer-encoding|keep-alive|proxy-connection)$/i

/** A response that is held back must go out as it was made, whatever its handler does next. */
export function keepHead(response: ServerResponse): () => void {
  const { statusCode } = response
  const headers = response.getHeaders()
  return () => {
    if (response.headersSent) return
    response.statusCode = statusCode
    for (const name of response.getHeaderNames()) {
      if (!(name in headers)) response.removeHeader(name)
    }
    for (const name in headers) {
      if (response.getHeader(name) !== headers[name]) response.setHeader(name, headers[name]!)
    }
  }
}

interface HasHeaders {
  statusCode: number
  getHeaders(): object
  removeHeader(name: string): unknown
}

/** Makes the head of a success ready for the error that takes its place. */
export function clearAnswer(response: HasHeaders): void {
  for (const name of Object.keys(response.getHeaders()).filter(isOfTheAnswer)) {
    response.removeHeader(name)
  }
  response.statusCode = 500
}

/** Node does not always keep the headers of `writeHead` for `getHeader`. */
export function lengthIn(writeHeadArgs: unknown[]): unknown {
  return headersIn(writeHeadArgs).find(([name]) => /^content-length$/i.test(name))?.[1]
}

/** They come as an object, as pairs, or as names and values in turn. */
function headersIn(writeHeadArgs: unknown[]): Header[] {
  const headers = writeHeadArgs.at(-1)
  if (typeof headers !== "object") return []
  if (!Array.isArray(headers)) return Object.entries(headers ?? {})
  if (Array.isArray(headers[0])) return headers as Header[]
  return headers.flatMap((name: string, at): Header[] => (at % 2 ? [] : [[name, headers[at + 1]]]))
}

/** Whether Node would take this head. It has to refuse one now, and not after the commit. */
export function isValidHead(response: ServerResponse, writeHeadArgs: unknown[]): boolean {
  if (!isHttp2(response) && isPlainHead(writeHeadArgs)) return true
  try {
    if (!isHttp2(response))
      new ServerResponse(response.req).writeHead(...(writeHeadArgs as [number]))
    else headersIn(writeHeadArgs).forEach(validateForHttp2)
    return true
  } catch {
    return false
  }
}

/** Nearly every head is a status and an object of harmless texts, and needs no rehearsal. */
function isPlainHead([status, headers, third]: unknown[]): boolean {
  return isFinalStatus(status) && third === undefined && arePlainHeaders(headers)
}

function validateForHttp2([name, value]: Header): void {
  validateHeaderName(name)
  if (value === undefined || value === null || notForHttp2.test(name)) throw new TypeError(name)
}

/** Throws now what Node would throw at this `write` or `end` after the commit. */
export function assertSendable(response: ServerResponse, [chunk, encoding]: unknown[]): void {
  const { statusCode } = response
  const statusMessage = isHttp2(response) ? "" : (response.statusMessage ?? "")
  const isPlain =
    (!chunk || typeof chunk === "string" || chunk instanceof Uint8Array) &&
    statusCode >= 100 &&
    statusCode <= 999 &&
    !isRefusedByNode(statusMessage)
  if (isPlain) return
  const rehearsal = Object.assign(new ServerResponse(response.req), { statusCode, statusMessage })
  rehearsal.end(chunk, encoding as BufferEncoding)
}
