import { App } from "./app.ts"
import { routes } from "./routes.ts"

await using app = await App.open()
await routes(app).request("/notes", { method: "POST", body: "rye" }) // prints: to team: rye
console.log((await app.storage.db.query("table notes")).rows) // prints: [ { text: 'rye' } ]
