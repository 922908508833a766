import type { Snapshot } from "@fresh-bakery/core"
import { createContext } from "preact"
import { useContext } from "preact/hooks"
import type { Branch, Tree } from "../src/tree.ts"
import type { Checks } from "./checks.ts"

/** What every part of the page reads. */
export interface Scene {
  readonly snapshot: Snapshot
  /** The snapshot that has the releases. It is `snapshot`, except in the file of a whole run. */
  readonly closed: Snapshot
  readonly tree: Tree
  /** Whether the cakes have states. They have none in the drawing of a class. */
  readonly hasStates: boolean
  /** Only a live page has them. */
  readonly checks: Checks | undefined
  readonly chosen: Branch | undefined
  readonly choose: (path: string | undefined) => void
  /** Whether a cake matches the search. It is absent while nothing is searched for. */
  readonly matches: ((branch: Branch) => boolean) | undefined
}

export const SceneContext = createContext<Scene | undefined>(undefined)

export function useScene(): Scene {
  return useContext(SceneContext)!
}
