// Writes the reference from the doc comments, into docs/reference or into the folder that is named.
import { join, resolve } from "node:path"
import { Application, Converter, ReflectionKind } from "typedoc"
import { PageRouter, ProseTheme } from "./reference/theme.mjs"
import { packages, root } from "./workspace.mjs"

// An export of several packages is described on the page of the first, so the main package leads.
const entries = packages
  .toSorted((a, b) => Number(b.name === "fresh-bakery") - Number(a.name === "fresh-bakery"))
  .flatMap(({ directory, entries }) =>
    entries
      .filter(({ file }) => file !== "internal")
      .map(({ specifier, file }) => ({ specifier, source: join(directory, `src/${file}.ts`) })),
  )

const app = await Application.bootstrapWithPlugins({
  options: join(root, "scripts/reference/typedoc.json"),
  entryPoints: entries.map(({ source }) => source),
  out: resolve(process.argv[2] ?? join(root, "docs/reference")),
})
app.renderer.defineRouter("pages", PageRouter)
app.renderer.defineTheme("prose", ProseTheme)
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const [at, module] of project.getChildrenByKind(ReflectionKind.Module).entries()) {
    module.name = entries[at].specifier
  }
})

const project = await app.convert()
if (project !== undefined) await app.generateOutputs(project)
if (project === undefined || app.logger.hasErrors()) process.exitCode = 1
