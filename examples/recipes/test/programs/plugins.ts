import { App } from "../../src/plugins.ts"
import { strict } from "./report.ts"

await App.use({}, ({ orders }) => orders.place("loaf"), strict)
