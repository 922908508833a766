import type { Dependencies } from "./dependencies.ts"
import { Refusal } from "./repositories.ts"

declare module "./dependencies.ts" {
  interface Dependencies {
    finePolicy: FinePolicy
    loanPolicy: LoanPolicy
    notifier: Notifier
    catalogue: Catalogue
    membership: Membership
    billing: Billing
    waitingList: WaitingList
    lending: Lending
    reminders: Reminders
  }
}

export type FinePolicy = (due: number) => number

export function makeFinePolicy({ config, clock }: Dependencies): FinePolicy {
  return (due) => Math.max(0, clock.today() - due) * config.finePerDay
}

/** It keeps the object, and so can use `billing`, which is made after it. */
export class LoanPolicy {
  readonly #dependencies

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies
  }

  check(memberId: string, bookId: string) {
    const { loans, config, billing } = this.#dependencies
    if (loans.where((loan) => loan.bookId === bookId).length > 0) {
      throw new Refusal("The book is on loan.")
    }
    if (loans.where((loan) => loan.memberId === memberId).length >= config.maxLoans) {
      throw new Refusal("Return a book first.")
    }
    if (billing.owedBy(memberId) > 0) throw new Refusal("Pay your fines first.")
  }
}

export class Notifier {
  readonly tell

  constructor({ mailer, members }: Dependencies) {
    this.tell = (memberId: string, text: string) => mailer.send(members.get(memberId).email, text)
  }
}

export class Catalogue {
  readonly #books

  constructor({ books }: Dependencies) {
    this.#books = books
  }

  add = (title: string) => this.#books.add({ title })
  titleOf = (bookId: string) => this.#books.get(bookId).title
}

export class Membership {
  readonly #members
  readonly #notifier

  constructor({ members, notifier }: Dependencies) {
    this.#members = members
    this.#notifier = notifier
  }

  join(email: string) {
    const memberId = this.#members.add({ email })
    this.#notifier.tell(memberId, "Welcome.")
    return memberId
  }
}

export class Billing {
  readonly #payments
  readonly #finePolicy

  constructor({ payments, finePolicy }: Dependencies) {
    this.#payments = payments
    this.#finePolicy = finePolicy
  }

  fine(memberId: string, due: number) {
    this.#payments.add({ memberId, cents: -this.#finePolicy(due) })
  }

  settle(memberId: string) {
    this.#payments.add({ memberId, cents: this.owedBy(memberId) })
  }

  owedBy(memberId: string) {
    const own = this.#payments.where((payment) => payment.memberId === memberId)
    return own.reduce((owed, { cents }) => owed - cents, 0)
  }
}

export class WaitingList {
  readonly #reservations

  constructor({ reservations, events, notifier, catalogue }: Dependencies) {
    this.#reservations = reservations
    events.on("returned", (bookId) => {
      const [next] = reservations.where((each) => each.bookId === bookId)
      if (next === undefined) return
      reservations.remove(next.id)
      notifier.tell(next.memberId, `${catalogue.titleOf(bookId)} is back.`)
    })
  }

  reserve(memberId: string, bookId: string) {
    this.#reservations.add({ memberId, bookId })
  }
}

export type Lending = ReturnType<typeof makeLending>

export function makeLending({ loans, loanPolicy, billing, clock, config, events }: Dependencies) {
  return {
    lend(memberId: string, bookId: string): string {
      loanPolicy.check(memberId, bookId)
      const loanId = loans.add({ memberId, bookId, due: clock.today() + config.loanDays })
      events.emit("lent", bookId)
      return loanId
    },
    takeBack(loanId: string): void {
      const { memberId, bookId, due } = loans.get(loanId)
      loans.remove(loanId)
      billing.fine(memberId, due)
      events.emit("returned", bookId)
    },
  }
}

export class Reminders {
  readonly send
  readonly stop

  constructor({ loans, clock, notifier, catalogue, logger }: Dependencies) {
    this.send = () => {
      for (const { memberId, bookId } of loans.where(({ due }) => due < clock.today())) {
        notifier.tell(memberId, `${catalogue.titleOf(bookId)} is overdue.`)
      }
    }
    const timer = setInterval(this.send, 86_400_000)
    this.stop = () => {
      clearInterval(timer)
      logger.info("reminders stopped")
    }
  }
}
