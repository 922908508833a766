// A few services with plain constructors, and what each container has to make of them.

export class Db {
  isOpen = true
  close() {
    this.isOpen = false
  }
}

/** It reads a queue from the moment that it is made. */
export class Consumer {
  static running = 0

  constructor(_db: Db) {
    Consumer.running++
  }

  [Symbol.dispose]() {
    Consumer.running--
  }
}

export class Receipt {
  readonly db
  constructor(db: Db) {
    this.db = db
  }
}

export class Cart {
  readonly db
  readonly user
  constructor(db: Db, user: string) {
    this.db = db
    this.user = user
  }
}

export interface Channel {
  readonly name: string
}

export class Email {
  readonly name = "email"
}

export interface Settings {
  /** Whether this process reads the queue. */
  readonly consumes: boolean
  /** These classes are only known at run time. */
  readonly plugins: (new () => Channel)[]
}

export interface Shop {
  readonly db: Db
  readonly channels: Channel[]
  /** A transient: each call gives a new one. */
  receipt(): Promise<Receipt>
  /** Each call stands for one request. */
  cart(user: string): Promise<Cart>
  close(): Promise<void>
}

export type OpenShop = (settings: Settings, fakeDb?: Db) => Promise<Shop>
