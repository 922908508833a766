import type { Dependencies } from "./dependencies.ts"

declare module "./dependencies.ts" {
  interface Dependencies {
    clock: Clock
    logger: Logger
    ids: Ids
    database: Database
    events: Events
    metrics: Metrics
    mailer: Mailer
  }
}

export class Clock {
  /** The number of days since 1970. */
  today = () => Math.floor(Date.now() / 86_400_000)
}

export class Logger {
  readonly lines: string[] = []
  info = (line: string) => void this.lines.push(line)
}

export type Ids = ReturnType<typeof makeIds>

export function makeIds() {
  let last = 0
  return (prefix: string) => `${prefix}${++last}`
}

/** It keeps its tables in memory, so that the example needs no server. */
export class Database {
  readonly #tables = new Map<string, Map<string, unknown>>()
  readonly #logger

  constructor({ logger }: Dependencies) {
    this.#logger = logger
    logger.info("database connected")
  }

  table<Row>(name: string) {
    if (!this.#tables.has(name)) this.#tables.set(name, new Map())
    return this.#tables.get(name) as Map<string, Row>
  }

  close() {
    this.#tables.clear()
    this.#logger.info("database closed")
  }
}

type Topic = "lent" | "returned"

export class Events {
  readonly #listeners: [Topic, (bookId: string) => void][] = []

  on(topic: Topic, listener: (bookId: string) => void) {
    this.#listeners.push([topic, listener])
  }

  emit(topic: Topic, bookId: string) {
    for (const [wanted, listener] of this.#listeners) if (wanted === topic) listener(bookId)
  }
}

export class Metrics {
  readonly counts = { lent: 0, returned: 0 }

  constructor({ events }: Dependencies) {
    events.on("lent", () => this.counts.lent++)
    events.on("returned", () => this.counts.returned++)
  }
}

export interface Mailer {
  send(to: string, text: string): void
}

export function makeMailer({ logger }: Dependencies): Mailer {
  return { send: (to, text) => logger.info(`mail to ${to}: ${text}`) }
}
