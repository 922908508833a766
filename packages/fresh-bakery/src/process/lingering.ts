import process from "node:process"
import { setImmediate } from "node:timers/promises"
import { shorten } from "@fresh-bakery/core/internal"

const patience = 1000

/**
 * Says what keeps the process up, if it still is a second after a clean close. A new kind of handle
 * means that the program has gone on to other work, and then it says nothing.
 */
export async function noteLingering(
  bakery: string,
  leaks: ReadonlyMap<string, string>,
  isOtherRunOpen: () => boolean,
): Promise<void> {
  // What has just been closed is listed until the next turn.
  await setImmediate()
  await setImmediate()
  const left = activeKinds()
  if (left.size === 0) return
  const check = (): void => {
    const kinds = [...activeKinds()]
    if (kinds.length === 0 || kinds.some((kind) => !left.has(kind)) || isOtherRunOpen()) return
    const suspects = [...leaks].map(([cake, method]) => `"${cake}" has ${method}()`).join(", ")
    const advice = suspects
      ? `Cakes that nothing released: ${suspects}. Give each a release with handMade.`
      : "No cake is suspect, so look for a timer or a socket that no release ends."
    console.error(
      shorten(
        `${bakery} has closed, but the process is kept up by: ${kinds.join(", ")}. ${advice}`,
      ),
    )
  }
  setTimeout(check, patience).unref()
}

/** Without the standard streams, which are listed though only a stdin that is read keeps it up. */
function activeKinds(): Set<string> {
  const { stdin, stdout, stderr } = process
  const idle = stdin.readableFlowing ? [stdout, stderr] : [stdin, stdout, stderr]
  const own = idle.map((stream) => (stream.isTTY ? "TTYWrap" : "_handle" in stream && "PipeWrap"))
  const kinds = process.getActiveResourcesInfo()
  for (const kind of own) if (kind && kinds.includes(kind)) kinds.splice(kinds.indexOf(kind), 1)
  return new Set(kinds)
}
