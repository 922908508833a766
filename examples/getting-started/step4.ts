import { App } from "./app.ts"
import { routes } from "./routes.ts"

await using app = await App.open()
await routes(app).request("/notes", { method: "POST", body: "rye" }) // prints: to team: rye
const { rows } = await app.storage.db.query("select * from notes")
console.log(rows) // prints: [ { text: 'rye' } ]
