import process from "node:process"

/** How long the program gets to end by itself after a failure, in ms. */
const grace = 200
/** How long a slow reader then gets for the output that is left, in ms. */
const outputDeadline = 5000

/** Marks the process as failed. A code that the program has chosen itself is kept. */
export function markFailed(): void {
  if (!Number(process.exitCode)) process.exitCode = 1
  // Printing to a pipe whose reader has gone is an uncaught error, and reporting that error would
  // print again.
  for (const stream of [process.stdout, process.stderr])
    stream.off("error", ignore).on("error", ignore)
}

function ignore(): void {}

/**
 * Ends the process soon, since a release that overran its deadline may still hold a socket or a
 * timer.
 */
export function exitSoon(): void {
  const deadline = performance.now() + grace + outputDeadline
  const check = (): void => {
    const isWriting = [process.stdout, process.stderr].some((each) => each.writableLength > 0)
    if (!isWriting || performance.now() > deadline) process.exit()
    setTimeout(check, 20).unref()
  }
  // These timers do not keep the process alive.
  setTimeout(check, grace).unref()
}
