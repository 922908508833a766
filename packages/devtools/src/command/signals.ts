import { constants } from "node:os"
import process from "node:process"
import { exit } from "./terminal.ts"

/** `npx` relays the Ctrl-C that the terminal has sent already, within this many ms. */
const echoWindow = 500

/** Calls `listener` at the first SIGINT or SIGTERM. A second signal exits at once. */
export function onStopSignal(listener: (exitCode: number) => void): void {
  let first: number | undefined
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    const code = 128 + constants.signals[signal]
    // The file's own handler may exit at once, and knows nothing of the command's opening.
    process.removeAllListeners(signal)
    process.on(signal, () => {
      if (first === undefined) {
        first = performance.now()
        listener(code)
      } else if (performance.now() - first > echoWindow) void exit(code)
    })
  }
}
