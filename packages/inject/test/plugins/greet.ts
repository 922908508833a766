import { commands } from "../commands.ts"

commands.component({ name: "greet" })(() => "greet!")
