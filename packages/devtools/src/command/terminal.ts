// All that the command prints goes through here, so that no name can steer the terminal.
import process from "node:process"

const { stdout, stderr } = process
const writeOut = stdout.write.bind(stdout)

/** Control characters, and those that reorder or break a line. */
const unsafe = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu

/** A name as one harmless line. */
export function asLine(name: string): string {
  return name.replace(unsafe, "?")
}

export function asText(text: string): string {
  return text.split(/\r?\n/).map(asLine).join("\n")
}

/** Prints the command's result. */
export function print(text: string): void {
  writeOut(`${asText(text)}\n`)
}

/** Prints an error or a note on progress. */
export function tell(text: string): void {
  stderr.write(`${asText(text)}\n`)
}

/** Sends what the user's code prints to stderr, so that the result can be piped. */
export function reserveStdout(): void {
  stdout.write = stderr.write.bind(stderr)
  // A reader such as `head` may leave early, which is no failure.
  for (const stream of [stdout, stderr]) stream.on("error", () => {})
}

/** Ends the process once a pipe has taken all that was printed. */
export async function exit(code: number): Promise<never> {
  await new Promise((resolve) => writeOut("", resolve))
  await new Promise((resolve) => stderr.write("", resolve))
  process.removeAllListeners("exit")
  process.exit(code)
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`
}

export function duration(ms: number): string {
  return ms < 1000 ? `${ms.toFixed(1)} ms` : `${(ms / 1000).toFixed(2)} s`
}
