// Builds each package into its own dist/, and all of them into the root's dist/, which is what
// an install from a git URL gets. That install has no pnpm, so nothing here needs workspace links.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join, relative, sep } from "node:path"
import { build } from "tsup"
import { buildPage, notices } from "./page.mjs"
import { compilers, packages, root, run } from "./workspace.mjs"

const rootDist = join(root, "dist")

await buildPage()
await Promise.all(packages.map(buildJavaScript))
// pnpm leaves our own LICENSE out of a tarball in which any file has that word in its name.
writeFileSync(join(root, "packages/devtools/dist/THIRD-PARTY-NOTICES.txt"), notices)
buildDeclarations()
gatherForGitInstall()
console.log(`Built ${packages.map(({ name }) => name).join(", ")}`)

async function buildJavaScript({ directory, entries, commands }) {
  const files = [...entries.map(({ file }) => file), ...commands]
  rmSync(join(directory, "dist"), { recursive: true, force: true })
  await build({
    config: false,
    entry: Object.fromEntries(files.map((file) => [file, join(directory, `src/${file}.ts`)])),
    outDir: join(directory, "dist"),
    tsconfig: join(root, "tsconfig.base.json"),
    external: [/^[@a-z][\w-]+([/:]|$)/],
    // The layout library is bundled, so that an install from git gains no dependency.
    noExternal: [/^@dagrejs\//],
    format: "esm",
    target: "es2022",
    removeNodeProtocol: false,
    sourcemap: true,
    silent: true,
  })
  // Splitting leaves imports that only order side effects. There are none, and bundlers warn of them.
  for (const file of files) {
    rewrite(join(directory, `dist/${file}.js`), /^import "\.\/chunk-.*$/gm, () => "")
  }
}

/** tsup cannot emit declarations with TypeScript 7, so the compiler does, for all at once. */
function buildDeclarations() {
  const out = mkdtempSync(join(root, ".scratch-"))
  try {
    const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--stripInternal"]
    const places = ["--rootDir", "packages", "--outDir", out]
    run(process.execPath, [compilers[7], "-p", "tsconfig.source.json", ...emit, ...places])
    for (const { folder, directory } of packages) {
      cpSync(join(out, folder, "src"), join(directory, "dist"), { recursive: true })
    }
  } finally {
    rmSync(out, { recursive: true })
  }
}

/** Makes the packages' imports of each other relative, so that there is one copy of core. */
function gatherForGitInstall() {
  rmSync(rootDist, { recursive: true, force: true })
  const targets = new Map()
  for (const { folder, directory, entries } of packages) {
    cpSync(join(directory, "dist"), join(rootDist, folder), { recursive: true })
    for (const { specifier, file } of entries) {
      targets.set(specifier, join(rootDist, folder, `${file}.js`))
    }
  }
  for (const name of readdirSync(rootDist, { recursive: true })) {
    if (!/\.(js|d\.ts)$/.test(name)) continue
    const file = join(rootDist, name)
    rewrite(file, /(?<=from "|import "|import\(")[^"]+(?=")/g, (specifier) =>
      targets.has(specifier)
        ? `./${relative(dirname(file), targets.get(specifier)).replaceAll(sep, "/")}`
        : specifier,
    )
  }
}

function rewrite(file, pattern, replacement) {
  writeFileSync(file, readFileSync(file, "utf8").replace(pattern, replacement))
}
