import { commands } from "../../commands.ts"

commands.component({ name: "bye" })(() => "bye!")
