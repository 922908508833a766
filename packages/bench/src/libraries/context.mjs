// A singleton finds the value of the request that calls it, in several ways. Each way runs in its own
// process, since on Node 20 an `AsyncLocalStorage` in use slows every Promise.
import { AsyncLocalStorage } from "node:async_hooks"
import { Bakery, Cake } from "fresh-bakery"
import { asyncScoped, Service } from "../services.mjs"

const [{ factory: begin }] = asyncScoped
const storage = new AsyncLocalStorage()

class App extends Bakery {
  db = Cake(Service)
}

class PerRequest extends Bakery {
  app = Cake.parent(App)
  request = Cake.param()
  tx = Cake(begin, this.app.db, this.request)
  repo = Cake(Service, this.tx)
  handler = Cake(Service, this.repo, this.request)
}

class WithAmbient extends App {
  request = Cake.ambient()
}

class Providing extends PerRequest {
  app = Cake.parent(WithAmbient)
  provided = Cake.provide(this.app.request, this.request)
}

class Around extends PerRequest {
  context = Cake.around((use, request) => storage.run(request, use), this.request)
}

/** It reads after an `await`, so the context has to be carried along. */
async function handle(request, read) {
  await Promise.resolve()
  if (read() !== request) throw new Error("The singleton got the wrong value")
}

const stored = () => storage.getStore()

/** Each opens the singletons, and gives a function that serves one request. */
export const ways = {
  async argument() {
    await App.open()
    return (request) => PerRequest.use({ request }, () => handle(request, () => request))
  },
  async storage() {
    await App.open()
    return (request) =>
      PerRequest.use({ request }, () => storage.run(request, handle, request, stored))
  },
  async ambient() {
    const { request: read } = await WithAmbient.open()
    return (request) => Providing.use({ request }, () => handle(request, read))
  },
  async around() {
    await App.open()
    return (request) => Around.use({ request }, () => handle(request, stored))
  },
}
