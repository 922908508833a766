// A CommonJS file, which the compiler turns into calls of `require`.
import { Bakery, Cake } from "fresh-bakery"
import { run } from "fresh-bakery/node"

class App extends Bakery {
  answer = Cake(async () => 42)
}

// @ts-expect-error the types are there, and are not `any`
export const wrong = () => App.open({ answer: "42" })

void run(App, {}, { main: ({ answer }) => console.log(typeof module, answer) })
