// Compiled with `dom` in `lib`, and without Node's types.
import { Bakery, Cake } from "fresh-bakery"

class App extends Bakery {
  signal = Cake.signal
}

await using app = await App.open({}, { signal: AbortSignal.timeout(1000) })
// @ts-expect-error it is an AbortSignal, and not `any`
app.signal.abort()
