import { existsSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { root } from "./scratch.ts"

const proseOf = (page: string) =>
  readFileSync(join(root, page), "utf8").replaceAll(/```.*?```/gs, "")

/** The anchors that GitHub gives the headings of a page. */
export const anchorsOf = (page: string) =>
  proseOf(page)
    .match(/(?<=^#+ ).*/gm)!
    .map((title) =>
      title
        .toLowerCase()
        .replaceAll(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    )

/** The links within the repository that lead to no file, or to no heading. */
export const brokenLinksOf = (page: string) =>
  (proseOf(page).match(/(?<=]\()(?!https:)[^)]+/g) ?? []).filter((link) => {
    const [file, anchor] = link.split("#")
    const target = file ? join(dirname(page), file) : page
    if (!existsSync(join(root, target))) return true
    return anchor !== undefined && !anchorsOf(target).includes(anchor)
  })
