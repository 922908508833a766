// What a box says, and how large that makes it. Text is not measured, so that a drawing is the same
// on every machine. The names are in a monospaced font, whose width is known.
import { type Branch, familyOf } from "../tree.ts"

export const cakeHeight = 42
export const headHeight = 32

const longestLabel = 36
const [nameLetter, noteLetter] = [7.9, 6.4]
/** It leaves room for the state and the time that the page writes in place of the kind. */
const leastWidth = 126

export function nameOf({ name }: Branch): string {
  return shorten(name)
}

/** The kind of a cake, or the class of the bakery that it opens. */
export function noteOf(branch: Branch, isOpen: boolean): string {
  const { kind, bakery } = branch.cake
  if (bakery === undefined) return kind
  const what = shorten(kind === "bakery" ? bakery : `${kind} ${bakery}`)
  return isOpen ? what : `${what} · ${familyOf(branch).length - 1}`
}

export function nameWidthOf(branch: Branch): number {
  return Math.ceil(lettersIn(nameOf(branch)) * nameLetter)
}

export function widthOf(branch: Branch, isOpen: boolean): number {
  const [name, note] = [nameWidthOf(branch), lettersIn(noteOf(branch, isOpen)) * noteLetter]
  const text = isOpen ? name + note + 10 : Math.max(name, note)
  return Math.ceil(Math.max(leastWidth, text + (branch.children.length > 0 ? 54 : 28)))
}

function shorten(text: string): string {
  const letters = Array.from(text)
  return letters.length > longestLabel ? `${letters.slice(0, longestLabel - 1).join("")}…` : text
}

/** East Asian letters and emoji take two places. */
function lettersIn(text: string): number {
  return Array.from(text).reduce((sum, letter) => sum + (letter >= "\u2e80" ? 2 : 1), 0)
}
