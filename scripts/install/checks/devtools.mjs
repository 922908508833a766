import { readFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { root } from "../../workspace.mjs"
import { check } from "../project.mjs"

const { version } = JSON.parse(readFileSync(join(root, "packages/devtools/package.json"), "utf8"))
const main = "shop/src/main.ts"

/** The command and the live page work with nothing installed but the library. */
export async function checkDevtools(source, project, { node20 }, withItsNames) {
  project.fillFrom("command")
  project.add("dashboard.mjs", withItsNames)
  const printed = await project.run("npx", "--no", "--", "fresh-bakery", "--version")
  check(`${source}: npx finds the command`, printed, version)
  for (const [runtime, node] of Object.entries({
    "Node 20": node20,
    "Node 24": process.execPath,
  })) {
    await checkCommand(`${source}: ${runtime}`, project, node)
    await project.serve([node, "dashboard.mjs"], async (url) => {
      const page = await project.openInChromium(`${url}/admin/bakery`)
      check(`${source}: ${runtime}: dashboard draws the bakery`, drawsCheckout(page), true)
    })
  }
}

async function checkCommand(title, project, node) {
  const command = (...args) => project.run(node, "node_modules/.bin/fresh-bakery", ...args)
  check(
    `${title}: check reads TypeScript`,
    await command("check", main),
    "Shop has no mistakes. It has 4 cakes, with 2 in nested bakeries.\nRequired inputs: none",
  )

  const profile = await command("profile", main)
  check(
    `${title}: profile opens and closes`,
    profile.match(/Shop opened|storage\.pool > checkout|Shop released|No leak/g)?.join(),
    "Shop opened,storage.pool > checkout,Shop released,No leak",
  )
  const failure = await command("profile", "shop/src/storage/index.ts").catch((error) => error)
  check(`${title}: profile exits with 2 without an input`, failure.cause, 2)

  const draw = async (extension) => {
    const file = join(project.folder, `${title.replaceAll(/\W+/g, "-")}.${extension}`)
    await command("graph", main, "-o", file)
    return file
  }
  const picture = readFileSync(await draw("svg"), "utf8")
  check(`${title}: graph draws a picture`, drawsCheckout(picture), true)
  const page = await project.openInChromium(pathToFileURL(await draw("html")).href)
  check(`${title}: graph writes a page that draws the bakery`, drawsCheckout(page), true)
}

/** A page has the name in its data too, so this looks for it as the text of an SVG element. */
function drawsCheckout(markup) {
  return />checkout<\/(text|tspan)>/.test(markup)
}
