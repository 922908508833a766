import type { Dependencies } from "./dependencies.ts"

declare module "./dependencies.ts" {
  interface Dependencies {
    books: Books
    members: Members
    loans: Loans
    reservations: Reservations
    payments: Payments
  }
}

/** A request that the library turns down. */
export class Refusal extends Error {}

abstract class Repository<Row extends object> {
  readonly #name
  readonly #rows
  readonly #ids

  constructor(name: string, { database, ids }: Dependencies) {
    this.#name = name
    this.#rows = database.table<Row & { id: string }>(name)
    this.#ids = ids
  }

  add(row: Row) {
    const id = this.#ids(this.#name)
    this.#rows.set(id, { ...row, id })
    return id
  }

  get(id: string) {
    const row = this.#rows.get(id)
    if (row === undefined) throw new Refusal(`There is no such ${this.#name}.`)
    return row
  }

  where(isWanted: (row: Row) => boolean) {
    return [...this.#rows.values()].filter(isWanted)
  }

  remove(id: string) {
    this.#rows.delete(id)
  }
}

export class Books extends Repository<{ title: string }> {
  constructor(dependencies: Dependencies) {
    super("book", dependencies)
  }
}

export class Members extends Repository<{ email: string }> {
  constructor(dependencies: Dependencies) {
    super("member", dependencies)
  }
}

export class Loans extends Repository<{ bookId: string; memberId: string; due: number }> {
  constructor(dependencies: Dependencies) {
    super("loan", dependencies)
  }
}

export class Reservations extends Repository<{ bookId: string; memberId: string }> {
  constructor(dependencies: Dependencies) {
    super("reservation", dependencies)
  }
}

/** A fine is a negative amount. */
export class Payments extends Repository<{ memberId: string; cents: number }> {
  constructor(dependencies: Dependencies) {
    super("payment", dependencies)
  }
}
