import type { Dependencies, RequestDependencies } from "./dependencies.ts"
import { Refusal } from "./repositories.ts"

declare module "./dependencies.ts" {
  interface Dependencies {
    deskController: DeskController
    adminController: AdminController
    router: Router
  }
  interface RequestDependencies {
    account: Account
  }
}

type Actions = Record<string, (...args: string[]) => unknown>

export class DeskController {
  readonly actions: Actions

  constructor({ membership, lending, waitingList, billing }: Dependencies) {
    this.actions = {
      join: (email) => membership.join(email),
      borrow: (memberId, bookId) => lending.lend(memberId, bookId),
      return: (loanId) => lending.takeBack(loanId),
      reserve: (memberId, bookId) => waitingList.reserve(memberId, bookId),
      pay: (memberId) => billing.settle(memberId),
    }
  }
}

export class AdminController {
  readonly actions: Actions

  constructor({ catalogue, reminders, metrics }: Dependencies) {
    this.actions = { stock: catalogue.add, remind: reminders.send, counts: () => metrics.counts }
  }
}

export class Router {
  readonly #actions

  constructor({ deskController, adminController }: Dependencies) {
    this.#actions = new Map(
      Object.entries({ ...deskController.actions, ...adminController.actions }),
    )
  }

  handle(action: string, ...args: string[]): { status: number; body?: unknown } {
    const run = this.#actions.get(action)
    if (run === undefined) return { status: 404 }
    try {
      return { status: 200, body: run(...args) }
    } catch (error) {
      if (error instanceof Refusal) return { status: 409, body: error.message }
      throw error
    }
  }
}

/** There is one for each request. */
export class Account {
  readonly summary

  constructor({ memberId, loans, catalogue, billing }: RequestDependencies) {
    const own = loans.where((loan) => loan.memberId === memberId)
    const titles = own.map(({ bookId }) => catalogue.titleOf(bookId))
    this.summary = { titles, owed: billing.owedBy(memberId) }
  }
}
