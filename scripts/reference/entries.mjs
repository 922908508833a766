// Turns TypeDoc's reflections into the entries of a page: one for each export, member and option.
import { ReflectionKind } from "typedoc"

/** The entries of a module's own exports. Each has the entries of its members as `parts`. */
export function entriesOf(module) {
  const own = (module.children ?? []).filter((child) => !child.isReference())
  const entries = own.map((child) => entryOf(child, child.name))
  const taken = entries
    .filter(({ reflection }) => !isType(reflection))
    .flatMap((entry) => flatten(entry).map(({ title }) => anchorOf(title)))
  for (const entry of entries) {
    if (isType(entry.reflection) && taken.includes(anchorOf(entry.title))) entry.title += " (type)"
  }
  return entries.toSorted((a, b) => rankOf(a) - rankOf(b))
}

/** A value with members comes first, as `Bakery` does. Then come the other values, then the types. */
function rankOf({ reflection, parts }) {
  if (isType(reflection)) return parts.length > 0 ? 2 : 3
  return parts.length > 0 ? 0 : 1
}

export function flatten(entry) {
  return [entry, ...entry.parts.flatMap(flatten)]
}

/** The anchor that GitHub and most other Markdown viewers give a heading. */
export function anchorOf(title) {
  return title
    .toLowerCase()
    .replaceAll(/[^\w -]/g, "")
    .replaceAll(" ", "-")
}

export function isType(reflection) {
  return reflection.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias])
}

function entryOf(reflection, title, isOption = false) {
  const signatures = signaturesOf(reflection)
  const members = (reflection.children ?? membersIn(reflection.type).filter(hasComment))
    .filter(isShown)
    .toSorted((a, b) => Number(a.flags.isInherited) - Number(b.flags.isInherited))
  const options = signatures
    .flatMap(({ parameters = [] }) => parameters.flatMap(({ type }) => membersIn(type)))
    .filter(hasComment)
    .filter((option, at, all) => all.findIndex(({ name }) => name === option.name) === at)
  const comments = [reflection, reflection.getSignature, ...signatures].flatMap(
    (each) => each?.comment ?? [],
  )
  const parts = [
    ...options.map((option) => entryOf(option, `${title}: ${option.name}`, true)),
    ...members.map((member) => entryOf(member, titleOf(member, title))),
  ]
  return { reflection, title, isOption, signatures, comments, parts }
}

/** In a type with no name, a member without a comment is explained by the comment around it. */
function hasComment({ comment, signatures }) {
  return comment !== undefined || signatures?.[0].comment !== undefined
}

function titleOf(member, owner) {
  if (member.kindOf(ReflectionKind.Constructor)) return `new ${owner}`
  return `${owner}.${member.name}`
}

/** It leaves out symbols, an error's `name`, and the constructors that only the library calls. */
function isShown(member) {
  if (member.kindOf(ReflectionKind.Constructor)) return member.signatures[0].comment !== undefined
  return !member.name.startsWith("[") && member.overwrites?.name !== "Error.name"
}

/** The members of the object types that are written out in a type. */
function membersIn(type) {
  if (type?.type === "reflection") return type.declaration.children ?? []
  if (type?.type === "intersection") return type.types.flatMap(membersIn)
  if (type?.type === "typeOperator") return membersIn(type.target)
  if (type?.type === "array") return membersIn(type.elementType)
  if (type?.name === "NoInfer") return membersIn(type.typeArguments[0])
  if (type?.name === "Record" || type?.name === "Readonly")
    return membersIn(type.typeArguments.at(-1))
  return []
}

/** The overloads that `Worded` adds fit no call, so they are left out. They return `any` or `never`. */
function signaturesOf({ signatures, type }) {
  const written = type?.name === "Worded" ? type.typeArguments[0] : type
  return (signatures ?? written?.declaration?.signatures ?? []).filter(
    (signature) => signature.comment || !["any", "never"].includes(signature.type.name),
  )
}
