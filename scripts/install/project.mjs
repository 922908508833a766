import { strictEqual } from "node:assert"
import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { delimiter, join } from "node:path"
import { pathToFileURL } from "node:url"
import { promisify } from "node:util"
import { buildSync } from "esbuild"
import chromiumFlags from "../chromium-flags.json" with { type: "json" }

/** A user's shell has none of the settings that pnpm passes to its scripts. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(registry|cache|userconfig)$)/.test(name),
  ),
)

/** Only an install may use the network: no telemetry, crash report or look for an update. */
const offline = {
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  npm_config_update_notifier: "false",
}

const timeout = 900_000

/** A user's project, in an empty folder outside the checkout. */
export class Project {
  /** `bin` goes first on its PATH, which chooses the Node that npm runs on. */
  constructor(folder, bin) {
    this.folder = folder
    const PATH = bin ? bin + delimiter + env.PATH : env.PATH
    this.env = { ...env, ...offline, NO_COLOR: "1", PATH }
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

  /** Copies in all the files of one of the projects. */
  fillFrom(name) {
    cpSync(new URL(`projects/${name}`, import.meta.url), this.folder, { recursive: true })
  }

  /** Runs a command to its end, and gives what it printed. A failure rejects. */
  async run(command, ...args) {
    try {
      const options = { cwd: this.folder, env: this.env, timeout }
      return (await promisify(execFile)(command, args, options)).stdout.trim()
    } catch (error) {
      throw new Error(`${command} ${args.join(" ")}\n${error.stdout}${error.stderr}`, {
        cause: error.code,
      })
    }
  }

  /** Starts a server that prints its port, and stops it when `visit(url)` has ended. */
  async serve([command, ...args], visit) {
    const server = spawn(command, args, { cwd: this.folder, env: this.env, timeout })
    const ended = once(server, "close")
    let output = ""
    const listening = new Promise((resolve) => {
      const hear = (chunk) => {
        const port = /(?:127\.0\.0\.1:|"port":)([1-9]\d*)\D/.exec((output += chunk))?.[1]
        if (port) resolve(port)
      }
      server.stdout.on("data", hear)
      server.stderr.on("data", hear)
    })
    try {
      const port = await Promise.race([listening, ended.then(() => undefined)])
      if (!port) throw new Error("It ended before it listened")
      await visit(`http://127.0.0.1:${port}`)
    } catch (cause) {
      throw new Error(`${command} ${args.join(" ")}\n${output}`, { cause })
    } finally {
      server.kill()
      await ended
    }
  }

  install(...packages) {
    return this.run("npm", "install", "--no-audit", "--no-fund", ...packages)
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
  async showInChromium(entry) {
    this.build(entry, "bundle.js", { bundle: true, minify: true })
    this.write(
      "page.html",
      '<!doctype html><meta charset="utf-8"><body><script src="bundle.js"></script>',
    )
    const html = await this.openInChromium(pathToFileURL(join(this.folder, "page.html")).href)
    return /<body>(.*)<\/body>/s.exec(html)[1].trim()
  }

  /** The HTML of a page once its scripts have run. */
  openInChromium(url) {
    const flags = ["--headless", ...chromiumFlags]
    // Chromium's sandbox does not start as root.
    if (process.getuid?.() === 0) flags.push("--no-sandbox")
    const profile = `--user-data-dir=${join(this.folder, "profile")}`
    return this.run(
      process.env.CHROMIUM ?? "chromium",
      ...flags,
      profile,
      "--virtual-time-budget=20000",
      "--dump-dom",
      url,
    )
  }
}

export function check(title, actual, expected) {
  strictEqual(actual, expected, `${title}\n  expected: ${expected}\n  actual:   ${actual}`)
  console.log(`ok  ${title}`)
}
