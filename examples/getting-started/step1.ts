import { Mail } from "./mail.ts"

await using mail = await Mail.open({ to: "me" })
await mail.send("hello") // prints: to me: hello
