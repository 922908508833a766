import { asClass, asFunction, asValue, createContainer } from "awilix"
import * as library from "./library/index.ts"
import type { Start } from "./start.ts"

export const start: Start = async (config, fakes) => {
  const container = createContainer<library.RequestDependencies>({ strict: true })
  container.register({
    config: asValue(config),
    clock: asClass(library.Clock).singleton(),
    logger: asClass(library.Logger).singleton(),
    ids: asFunction(library.makeIds).singleton(),
    database: asClass(library.Database)
      .singleton()
      .disposer((db) => db.close()),
    events: asClass(library.Events).singleton(),
    metrics: asClass(library.Metrics).singleton(),
    mailer: asFunction(library.makeMailer).singleton(),
    books: asClass(library.Books).singleton(),
    members: asClass(library.Members).singleton(),
    loans: asClass(library.Loans).singleton(),
    reservations: asClass(library.Reservations).singleton(),
    payments: asClass(library.Payments).singleton(),
    finePolicy: asFunction(library.makeFinePolicy).singleton(),
    loanPolicy: asClass(library.LoanPolicy).singleton(),
    notifier: asClass(library.Notifier).singleton(),
    catalogue: asClass(library.Catalogue).singleton(),
    membership: asClass(library.Membership).singleton(),
    billing: asClass(library.Billing).singleton(),
    waitingList: asClass(library.WaitingList).singleton(),
    lending: asFunction(library.makeLending).singleton(),
    reminders: asClass(library.Reminders)
      .singleton()
      .disposer((job) => job.stop()),
    deskController: asClass(library.DeskController).singleton(),
    adminController: asClass(library.AdminController).singleton(),
    router: asClass(library.Router).singleton(),
    account: asClass(library.Account).scoped(),
  })
  for (const [name, fake] of Object.entries(fakes)) container.register(name, asValue(fake))
  const { router, logger } = container.cradle
  const accountOf = async (memberId: string) =>
    container.createScope().register({ memberId: asValue(memberId) }).cradle.account
  return { router, logger, accountOf, close: () => container.dispose() }
}
