import { strictEqual } from "node:assert"
import { execFileSync } from "node:child_process"
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { delimiter, join } from "node:path"
import { pathToFileURL } from "node:url"
import { buildSync } from "esbuild"

/** A user's shell has none of the settings that pnpm passes to its scripts. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(registry|cache|userconfig)$)/.test(name),
  ),
)

/** A user's project, in an empty folder outside the checkout. */
export class Project {
  /** `bin` goes first on its PATH, which chooses the Node that npm runs on. */
  constructor(folder, bin) {
    this.folder = folder
    this.path = bin ? bin + delimiter + env.PATH : env.PATH
    mkdirSync(folder)
    this.write("package.json", JSON.stringify({ private: true, type: "module" }))
  }

  write(name, text) {
    writeFileSync(join(this.folder, name), text)
  }

  /** Copies in one of the programs, perhaps with changes. */
  add(name, change = (text) => text) {
    this.write(name, change(readFileSync(new URL(`programs/${name}`, import.meta.url), "utf8")))
  }

  run(command, ...args) {
    try {
      const quiet = { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" }
      return execFileSync(command, args, {
        cwd: this.folder,
        env: { ...env, ...quiet, PATH: this.path },
        encoding: "utf8",
        stdio: "pipe",
        timeout: 900_000,
      }).trim()
    } catch (error) {
      throw new Error(`${command} ${args.join(" ")}\n${error.stdout}${error.stderr}`, {
        cause: error.code,
      })
    }
  }

  install(...packages) {
    this.run("npm", "install", "--no-audit", "--no-fund", ...packages)
  }

  build(entry, outfile, options) {
    buildSync({
      absWorkingDir: this.folder,
      entryPoints: [entry],
      outfile,
      target: "es2022",
      ...options,
    })
    return outfile
  }

  /** The text of a page that has run a minified bundle of `entry`. */
  showInChromium(entry) {
    this.build(entry, "bundle.js", { bundle: true, minify: true })
    this.write(
      "page.html",
      '<!doctype html><meta charset="utf-8"><body><script src="bundle.js"></script>',
    )
    const flags = [
      "--headless",
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ]
    // Chromium's sandbox does not start as root.
    if (process.getuid?.() === 0) flags.push("--no-sandbox")
    const page = pathToFileURL(join(this.folder, "page.html")).href
    const profile = `--user-data-dir=${join(this.folder, "profile")}`
    const html = this.run(
      process.env.CHROMIUM ?? "chromium",
      ...flags,
      profile,
      "--virtual-time-budget=20000",
      "--dump-dom",
      page,
    )
    return /<body>(.*)<\/body>/s.exec(html)[1].trim()
  }
}

export function check(title, actual, expected) {
  strictEqual(actual, expected, `${title}\n  expected: ${expected}\n  actual:   ${actual}`)
  console.log(`ok  ${title}`)
}
