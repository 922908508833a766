import process from "node:process"
import manifest from "../../package.json" with { type: "json" }
import { help, parseArguments } from "./arguments.ts"
import { check } from "./check.ts"
import { CommandError, describeError, exitCodes } from "./failure.ts"
import { graph } from "./graph.ts"
import { profile } from "./profile.ts"
import { exit, print, reserveStdout, tell } from "./terminal.ts"

const verbs = { graph, check, profile }

/** Runs the command and ends the process, which the user's file might otherwise keep alive. */
export async function main(args: string[]): Promise<void> {
  reserveStdout()
  process.on("exit", onEarlyExit)
  const code = await perform(args).catch((error: unknown) => {
    tell(error instanceof CommandError ? error.message : describeError(error))
    return error instanceof CommandError ? error.exitCode : exitCodes.bakery
  })
  process.off("exit", onEarlyExit)
  await exit(code)
}

async function perform(args: string[]): Promise<number> {
  const request = parseArguments(args)
  if (typeof request !== "string") return verbs[request.verb](request)
  print(request === "help" ? help : manifest.version)
  return exitCodes.done
}

/** Without this, a `process.exit(0)` in the user's code would pass for a check that succeeded. */
function onEarlyExit(): void {
  tell(
    "Your code called process.exit() before the command had finished. " +
      "Name a file that only declares the bakery, or give the program the settings that it needs.",
  )
  process.exitCode = exitCodes.usage
}
