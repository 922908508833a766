// A theme for TypeDoc's Markdown plugin that puts the prose first, and gives each member a heading.
import { ReflectionKind } from "typedoc"
import { MarkdownTheme, MarkdownThemeContext, ModuleRouter } from "typedoc-plugin-markdown"
import { anchorOf, entriesOf, flatten } from "./entries.mjs"
import { usageOf } from "./usage.mjs"

const notice = "<!-- Generated from the doc comments. Edit those, and run `npm run docs`. -->"

const introduction = `These pages describe every export, with its corner cases. They are made from the doc comments, so
your editor shows the same text. They show how each function is called, and leave its exact generic
signature to the editor. In the examples, \`App\` is a class that extends \`Bakery\`.`

/** Names a page after its import: `@fresh-bakery/web/hono` is `web-hono.md`. */
export class PageRouter extends ModuleRouter {
  getIdealBaseName({ name }) {
    return name.replace(/^@fresh-bakery\/|^fresh-bakery\//, "").replaceAll("/", "-")
  }
}

export class ProseTheme extends MarkdownTheme {
  getRenderContext(page) {
    this.pages ??= new Map(page.project.children.map((module) => [module, entriesOf(module)]))
    return new ProseContext(this, page, this.application.options)
  }
}

class ProseContext extends MarkdownThemeContext {
  templates = {
    ...this.templates,
    reflection: ({ model }) =>
      model.isProject()
        ? blocks(notice, "# Reference", introduction, this.#listOfPages(model))
        : this.#page(model),
  }

  /** Every entry of the reference, with its link. Those of this page come first. */
  #targets = [...this.theme.pages]
    .toSorted(([a], [b]) => Number(b === this.page.model) - Number(a === this.page.model))
    .flatMap(([module, entries]) =>
      entries.flatMap(flatten).map((entry) => {
        const file = module === this.page.model ? "" : this.urlTo(module)
        return { entry, module, url: `${file}#${anchorOf(entry.title)}` }
      }),
    )

  #listOfPages({ children }) {
    const item = (module) => {
      const [summary] = this.#paragraphsOf(module.comment)
      return `- [\`${module.name}\`](${this.urlTo(module)}): ${summary?.replaceAll("\n", " ") ?? ""}`
    }
    return children.map(item).join("\n")
  }

  #page(module) {
    const entries = this.theme.pages.get(module)
    const sections = (module.categories ?? [{ title: "Exports", children: module.children }])
      .map(({ title, children }) => ({
        title,
        entries: entries.filter(({ reflection }) => children.includes(reflection)),
      }))
      .filter((section) => section.entries.length > 0)
    const borrowed = module.children
      .filter((child) => child.isReference())
      .map((child) => this.#targetOf(child.getTargetReflectionDeep()))
    const contents = sections.map(
      (section) =>
        `- **${section.title}:** ${linksTo(section.entries.map(({ reflection }) => this.#targetOf(reflection)))}`,
    )
    return blocks(
      notice,
      `# \`${module.name}\` reference`,
      this.#prose([module.comment]),
      entries.length > 3 && contents.join("\n"),
      borrowed.length > 0 && `It also exports ${linksTo(borrowed)}.`,
      ...sections.flatMap((section) => [
        `## ${section.title}`,
        ...section.entries.map((entry) => this.#entry(entry, "###")),
      ]),
    )
  }

  #entry(entry, level) {
    if (entry.comments.length === 0) {
      this.theme.application.logger.warn(`${entry.title} has no doc comment.`)
    }
    const own = entry.parts.filter((part) => this.#homeOf(part) === undefined)
    const inherited = entry.parts.flatMap((part) => this.#homeOf(part) ?? [])
    const usage = usageOf(entry).map((line) => `\`${line}\``)
    const examples = entry.comments.flatMap((comment) => comment.getTags("@example"))
    return blocks(
      `${level} \`${entry.title}\``.replace(" (type)`", "` (type)"),
      usage.length > 0 && `> ${usage.join("<br>\n> ")}`,
      this.#prose(entry.comments, entry),
      ...new Set(examples.map(({ content }) => this.helpers.getCommentParts(content))),
      own.length > 8 &&
        `Its members are ${linksTo(own.map((part) => this.#targetOf(part.reflection)))}.`,
      inherited.length > 0 &&
        `It also ${entry.signatures.length > 0 ? "takes" : "has"} ${linksTo(inherited)}.`,
      ...own.map((part) => this.#entry(part, "####")),
    )
  }

  /** Overloads repeat their summary, since an editor shows just the overload that fits. */
  #prose(comments, entry) {
    const linked = new Set([entry])
    const link = (span, name) => {
      const title = name.replace(/^App\./, "Bakery.").replace(/\(\)$/, "")
      const target = this.#targets.find((each) => each.entry.title.replace(" (type)", "") === title)
      if (target === undefined || linked.has(target.entry)) return span
      linked.add(target.entry)
      return `[${span}](${(this.#homeOf(target.entry) ?? target).url})`
    }
    const paragraphs = new Map(
      comments
        .flatMap((comment) => this.#paragraphsOf(comment))
        .map((paragraph) => [paragraph.replaceAll(/\s+/g, " "), paragraph]),
    )
    return blocks(...paragraphs.values()).replaceAll(/`([^`]+)`/g, link)
  }

  #paragraphsOf(comment) {
    return comment ? this.helpers.getCommentParts(comment.summary).split("\n\n") : []
  }

  #targetOf(reflection) {
    return this.#targets.find(({ entry }) => entry.reflection === reflection)
  }

  /** Where a member is described, if that is under another export, as `run`'s `timeout` is under `Options`. */
  #homeOf({ reflection }) {
    const modules = [...this.theme.pages.keys()]
    const [home] = this.#targets
      .filter(({ entry }) => entry.reflection.parent.kindOf(ReflectionKind.ClassOrInterface))
      .filter(({ entry }) => isSameMember(entry.reflection, reflection))
      .toSorted((a, b) => modules.indexOf(a.module) - modules.indexOf(b.module))
    return home?.entry.reflection === reflection ? undefined : home
  }
}

function isSameMember(a, b) {
  const [one, other] = [a.sources?.[0], b.sources?.[0]]
  return a.name === b.name && one?.fileName === other?.fileName && one?.line === other?.line
}

function linksTo(targets) {
  const links = targets.map(({ entry, url }) => `[\`${entry.title}\`](${url})`)
  return links.join(", ").replaceAll(" (type)`", "` (type)")
}

function blocks(...texts) {
  return texts.filter(Boolean).join("\n\n")
}
