// What the server and the page's script agree on.
import type { Snapshot } from "@fresh-bakery/core"

/** What a page starts with. It is JSON in the element whose id is `data`. */
export interface PageData {
  readonly snapshot: Snapshot
  /** The same opening after its close. Only a file has it. */
  readonly closed?: Snapshot | undefined
  /** Whether the page can ask its own address for more. */
  readonly isLive: boolean
}

/** The query parameter that asks the page's address for JSON. */
export const questionParameter = "json"

export type Question = "snapshot" | "health"
