import { App } from "../../src/undici.ts"
import { report, strict } from "./report.ts"

const app = await App.open({ origin: process.env.ORIGIN! }, strict)
const { api } = app
const { body } = await api.request({ method: "GET", path: "/menu" })
await report("body", body.text())
await report("close", app.close())
await report("afterwards", api.request({ method: "GET", path: "/menu" }))
