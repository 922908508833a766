import { useEffect, useState } from "preact/hooks"

/** The view and the chosen cake. They are kept in the address, so a link leads a colleague to them. */
export interface Place {
  readonly view: string
  readonly cake: string | undefined
}

export function usePlace(): [Place, (change: Partial<Place>) => void] {
  const [place, setPlace] = useState(placeInAddress)
  useEffect(() => {
    const follow = (): void => setPlace(placeInAddress())
    addEventListener("hashchange", follow)
    return () => removeEventListener("hashchange", follow)
  }, [])
  const go = (change: Partial<Place>): void => {
    const { view, cake } = { ...placeInAddress(), ...change }
    location.hash = new URLSearchParams({ view, ...(cake !== undefined && { cake }) }).toString()
    setPlace({ view, cake })
  }
  return [place, go]
}

function placeInAddress(): Place {
  const parameters = new URLSearchParams(location.hash.slice(1))
  return { view: parameters.get("view") ?? "graph", cake: parameters.get("cake") ?? undefined }
}
