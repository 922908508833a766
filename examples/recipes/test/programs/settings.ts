import { Settings } from "../../src/settings.ts"
import { strict } from "./report.ts"

for (const inputs of [{}, { url: "given", port: 1, host: "::1" }]) {
  console.log(
    await Settings.use(inputs, ({ url, port, host }) => `${url} ${port} ${host}`, strict).catch(
      (error) => error.message.replaceAll(/\s+/g, " "),
    ),
  )
}
