// Opens, closes, fails and rolls back. It runs as it is on each runtime.
import { BakeError, Bakery, Cake } from "fresh-bakery"

const log = []

class Connection {
  constructor(name) {
    this.name = name
    log.push(`+${name}`)
  }

  async [Symbol.asyncDispose]() {
    log.push(`-${this.name}`)
  }
}

async function* transaction(db) {
  log.push("begin")
  const failure = yield db.name
  log.push(failure ? "rollback" : "commit")
}

class App extends Bakery {
  name = Cake.param()
  db = Cake(Connection, this.name)
  tx = Cake.resource(transaction, this.db)
  server = Cake(async (tx) => `serving ${tx}`, this.tx)
}

class WithAmbient extends Bakery {
  id = Cake.ambient()
}

class Scope extends Bakery {
  app = Cake.parent(WithAmbient)
  id = Cake.provide(this.app.id, Cake("provided"))
}

class Wrapped extends Bakery {
  tx = Cake.around((use) => use("inside").then(() => log.push("after")))
}

/** A browser has no AsyncLocalStorage, which only `Cake.ambient` cannot do without. */
async function smokeContext() {
  await Wrapped.use({}, ({ tx }) => log.push(tx))
  await WithAmbient.use({}, (app) => Scope.use({ app }, () => log.push(app.id()))).catch((error) =>
    log.push(/Cake\.ambient needs.*argument\./.exec(error.message)?.[0] ?? error.message),
  )
}

async function smoke() {
  const app = await App.open({ name: "db" }, { timeout: 10_000 })
  log.push(app.server)
  await app.close()
  const server = Cake(() => Promise.reject(new Error("port taken")))
  const error = await App.open({ name: "db", server }).catch((thrown) => thrown)
  log.push(error instanceof BakeError ? `${error.name} in ${error.cake}` : "no BakeError")
  await smokeContext()
  return log.join(", ")
}

// No top-level await, so that a CommonJS build of this file works too.
void smoke().then((result) => {
  if (globalThis.document) globalThis.document.body.textContent = result
  else console.log(result)
})
