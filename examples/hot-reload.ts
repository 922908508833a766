// A module that a development server evaluates again at each change. It closes the earlier copy
// under whoever still uses that, so a server whose bundles each evaluate it needs `openOnce`.

import { once } from "node:events"
import { createServer } from "node:net"
import { Bakery, Cake, handMade, type Opened } from "fresh-bakery"

class App extends Bakery {
  server = handMade(Cake(createServer), {
    start: (server) => once(server.listen(0, "127.0.0.1"), "listening"),
    // Disposing a server that has failed to listen would be a second error.
    release: (server) => server.listening && server[Symbol.asyncDispose](),
  })
}

// Each evaluation makes a new class, so the previous opening has to be found somewhere that lasts.
const lasting = globalThis as { opening?: Promise<Opened<App>> }

async function reopen(previous: Promise<Opened<App>> | undefined): Promise<Opened<App>> {
  // Its own importer has heard of a failed opening, and that has rolled back.
  const old = await previous?.catch(() => undefined)
  await old?.close().catch(console.error)
  return App.open()
}

export const app = await (lasting.opening = reopen(lasting.opening))
