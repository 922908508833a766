import type { RequestScope } from "../request-scope.ts"
import { isOnBun } from "./bun.ts"

type Read = ReturnType<ReadableStreamDefaultReader<Uint8Array>["read"]>

/** The standard says so, but not every platform follows it. */
let textIsByteStream: boolean | undefined

/**
 * The body of a Fetch response. It is a stream even when it was made from a string, so the only
 * way to tell a complete body is that it ends after one chunk, with no wait.
 */
export class WebBody {
  /** Whether it is known to have been given as a stream, for which a server states no length. */
  readonly isFromStream: boolean
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>
  readonly #scope: RequestScope
  readonly #ahead: Read[] = []
  #isAbandoned = false

  constructor(body: ReadableStream<Uint8Array>, scope: RequestScope) {
    this.#scope = scope
    textIsByteStream ??= isByteStream(new Response("text").body!)
    // On Bun, any other body has been left as it is.
    this.isFromStream = isOnBun() || (textIsByteStream && !isByteStream(body))
    this.#reader = body.getReader()
  }

  /** The whole body if it is complete. Otherwise `undefined`, and nothing of it is lost. */
  async whole(): Promise<Uint8Array | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const waited = new Promise<undefined>((resolve) => {
      // Bun states the length only of a stream that ends before any further input is read.
      if (isOnBun()) process.nextTick(resolve, undefined)
      else timer = setTimeout(() => resolve(undefined))
    })
    const peek = (): Promise<Awaited<Read> | undefined> =>
      Promise.race([this.#ahead[this.#ahead.push(this.#read()) - 1], waited])
    try {
      const first = await peek()
      if (first?.done) return new Uint8Array()
      return first && (await peek())?.done ? first.value : undefined
    } finally {
      clearTimeout(timer)
    }
  }

  cancel(reason?: unknown): void {
    this.#scope.enter(() => this.#reader.cancel(reason)).catch(() => {})
  }

  /**
   * The same bytes, with the scope closed before the client can tell that it has them all: before
   * the end, or before the chunk that fills the `length`. If that fails, the stream breaks off.
   */
  closing(length: number): ReadableStream<Uint8Array> {
    const scope = this.#scope
    let sent = 0
    return new ReadableStream<Uint8Array>(
      {
        pull: async (controller) => {
          const read = await (this.#ahead.shift() ?? this.#read()).catch(async (cause: unknown) => {
            scope.fail(cause)
            await scope.closeLate()
            throw cause
          })
          sent += read.value?.byteLength ?? 0
          if ((read.done || sent >= length) && (!(await scope.closeLate()) || this.#isAbandoned)) {
            throw new Error("The response was broken off, because its work did not commit")
          }
          if (read.done) controller.close()
          else controller.enqueue(read.value)
        },
        cancel: (reason) => this.abandon(reason),
      },
      { highWaterMark: 0 },
    )
  }

  /** Every pull of the stream's producer starts here. */
  #read(): Read {
    return this.#scope.enter(() => this.#reader.read())
  }

  /** Nobody will read the rest. */
  async abandon(reason?: unknown): Promise<void> {
    const scope = this.#scope
    this.#isAbandoned ||= !scope.isClosing
    scope.hangUp()
    this.cancel(reason)
    await scope.closeLate()
  }
}

function isByteStream(stream: ReadableStream<Uint8Array>): boolean {
  try {
    stream.getReader({ mode: "byob" }).releaseLock()
    return true
  } catch {
    return false
  }
}
