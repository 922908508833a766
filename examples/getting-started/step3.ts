import { App } from "./app.ts"

process.env.PORT = "eighty"
await App.open().catch((error) => console.log(error.message))
// prints: App: cake "settings" failed to bake: PORT is not a number
// prints:   needed by: storage
