// Bundles the devtools' page into strings, which the package then serves with no file to read.
import { createHash } from "node:crypto"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { build } from "esbuild"
import { root } from "./workspace.mjs"

const directory = join(root, "packages/devtools")

/** The licences of the libraries that are bundled. Dagre's covers graphlib, which is inside it. */
export const notices = ["@dagrejs/dagre", "preact"]
  .map((name) => `${name}\n\n${readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8")}`)
  .join("\n")

export async function buildPage() {
  const [script, pageStyle, drawingStyle] = await Promise.all(
    ["browser/main.tsx", "browser/page.css", "src/drawing/drawing.css"].map(bundle),
  )
  // A browser turns each CRLF into LF before it checks the hash.
  const pageScript = `/*\n${notices.replaceAll("\r", "")}*/\n${script}`
  const [scriptHash, styleHash] = [pageScript, pageStyle].map(
    (text) => `sha256-${createHash("sha256").update(text).digest("base64")}`,
  )
  const lines = Object.entries({ drawingStyle, pageScript, pageStyle, scriptHash, styleHash }).map(
    ([name, text]) => `export const ${name} = ${JSON.stringify(text)}\n`,
  )
  writeFileSync(join(directory, "src/assets.js"), lines.join(""))
}

async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [join(directory, entry)],
    tsconfig: join(directory, "browser/tsconfig.json"),
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    legalComments: "none",
    write: false,
  })
  return outputFiles[0].text.trim()
}
