import { Bakery, Cake, handMade } from "fresh-bakery"
import * as library from "./library/index.ts"
import type { Start } from "./start.ts"

class App extends Bakery {
  config = Cake.param<library.Config>()
  clock = Cake.auto(library.Clock)
  logger = Cake.auto(library.Logger)
  ids = Cake.auto(library.makeIds)
  database = handMade(Cake.auto(library.Database), { release: (db) => db.close() })
  events = Cake.auto(library.Events)
  metrics = Cake.auto(library.Metrics)
  mailer = Cake.auto(library.makeMailer)
  books = Cake.auto(library.Books)
  members = Cake.auto(library.Members)
  loans = Cake.auto(library.Loans)
  reservations = Cake.auto(library.Reservations)
  payments = Cake.auto(library.Payments)
  finePolicy = Cake.auto(library.makeFinePolicy)
  loanPolicy = Cake.auto(library.LoanPolicy)
  notifier = Cake.auto(library.Notifier)
  catalogue = Cake.auto(library.Catalogue)
  membership = Cake.auto(library.Membership)
  billing = Cake.auto(library.Billing)
  waitingList = Cake.auto(library.WaitingList)
  lending = Cake.auto(library.makeLending)
  reminders = handMade(Cake.auto(library.Reminders), { release: (job) => job.stop() })
  deskController = Cake.auto(library.DeskController)
  adminController = Cake.auto(library.AdminController)
  router = Cake.auto(library.Router)
}

class PerRequest extends Bakery {
  app = Cake.parent(App)
  memberId = Cake.param<string>()
  account = Cake.auto(library.Account)
}

export const start: Start = async (config, fakes) => {
  const app = await App.openIsolated({ config, ...fakes })
  const accountOf = (memberId: string) => PerRequest.use({ app, memberId }, (it) => it.account)
  return { router: app.router, logger: app.logger, accountOf, close: () => app.close() }
}
