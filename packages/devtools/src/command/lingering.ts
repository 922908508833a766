import process from "node:process"
import { setImmediate, setTimeout } from "node:timers/promises"

/** How long a socket may take to close after its release has returned, in ms. It is the same under `run`. */
const patience = 1000

/** The kinds of timer and socket that keep the process alive, each as often as it occurs. */
export async function activeResources(): Promise<string[]> {
  // What has just been closed is listed for another turn or two.
  await setImmediate()
  await setImmediate()
  return process.getActiveResourcesInfo().filter((kind) => /^Timeout$|(?<!Req)Wrap$/.test(kind))
}

/** What is active beside the resources of `before`, and does not end by itself soon. */
export async function lingeringBeside(before: readonly string[]): Promise<string[]> {
  const deadline = performance.now() + patience
  for (;;) {
    const left = await activeResources()
    for (const kind of before) if (left.includes(kind)) left.splice(left.indexOf(kind), 1)
    if (left.length === 0 || performance.now() > deadline) return left
    await setTimeout(20)
  }
}
