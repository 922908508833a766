// Keeps a live page current, by one short request at a time.
import type { Health, Snapshot } from "@fresh-bakery/core"
import { useEffect, useState } from "preact/hooks"
import { type PageData, type Question, questionParameter } from "../src/page/data.ts"

export interface Feed {
  /** The latest snapshot that had any cakes, since a closed bakery has none. */
  readonly snapshot: Snapshot
  readonly seenAt: Date
  /** Why the snapshot is not current. */
  readonly trouble?: "closed" | NoAnswer
}

/** The status is absent if no response came. */
export interface NoAnswer {
  readonly status?: number
}

const patience = 8000
const [whileChanging, whileSteady] = [500, 2000]

export function useFeed({ snapshot, isLive }: PageData, isPaused: boolean): Feed {
  const [feed, setFeed] = useState<Feed>({ snapshot, seenAt: new Date() })
  useEffect(() => {
    if (!isLive || isPaused) return undefined
    let isWanted = true
    let timer: ReturnType<typeof setTimeout> | undefined
    const refresh = async (): Promise<void> => {
      const answer = document.hidden ? undefined : await ask<Snapshot>("snapshot")
      if (!isWanted) return
      if (answer) setFeed((before) => next(before, answer))
      const isChanging =
        answer && "state" in answer && ["opening", "closing"].includes(answer.state)
      timer = setTimeout(() => void refresh(), isChanging ? whileChanging : whileSteady)
    }
    // A browser may open a spare connection for a page. Asking at once uses that connection up.
    void refresh()
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [isLive, isPaused])
  return feed
}

function next(before: Feed, answer: Snapshot | NoAnswer): Feed {
  if (!("state" in answer)) return { ...before, trouble: answer }
  if (answer.state === "closed" && before.snapshot.state !== "closed") {
    return { ...before, trouble: "closed" }
  }
  return { snapshot: answer, seenAt: new Date() }
}

/** It keeps the page's own query, which may be what the program authenticates. */
export async function ask<Answer extends Snapshot | Health>(
  question: Question,
): Promise<Answer | NoAnswer> {
  const url = new URL(location.origin + location.pathname + location.search)
  url.searchParams.set(questionParameter, question)
  const response = await fetch(url, { signal: AbortSignal.timeout(patience) }).catch(
    () => undefined,
  )
  if (response === undefined) return {}
  const body = (await response.json().catch(() => undefined)) as Answer | undefined
  return response.ok && body?.cakes && body.state ? body : { status: response.status }
}

export function describeNoAnswer({ status }: NoAnswer): string {
  if (status === undefined) return "The service does not answer."
  if (status === 401 || status === 403)
    return `The service refuses this page (${status}). Reload it to sign in again.`
  return `The service is gone, or something else answers at its address (${status}).`
}
