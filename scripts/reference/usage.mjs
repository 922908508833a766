// The short form of a declaration. The exact signatures are mostly checks for the compiler, so a type
// is only shown if it is short and names nothing that a user cannot import.
import { makeRecursiveVisitor, ReflectionKind } from "typedoc"
import { isType } from "./entries.mjs"

const longestType = 70

/** The lines that show how an entry is written. There are none if its name says it all. */
export function usageOf({ reflection, title, signatures, isOption }) {
  if (isType(reflection)) return typeUsageOf(reflection)
  const isField = isOption || reflection.parent.kindOf(ReflectionKind.Interface)
  if (reflection.signatures || (signatures.length > 0 && !isField)) {
    return callsOf(isField ? reflection.name : calledAs(reflection, title), signatures)
  }
  const type = plain(reflection.type ?? reflection.getSignature?.type)
  if (type === undefined) return []
  if (!reflection.flags.isOptional) return [`${reflection.name}: ${type}`]
  return [`${reflection.name}?: ${type.replace(/^\((.*)\) \| undefined$| \| undefined$/, "$1")}`]
}

function typeUsageOf({ name, typeParameters, type }) {
  if (typeParameters === undefined) return []
  const head = `type ${name}<${typeParameters.map((each) => each.name).join(", ")}>`
  const definition = type?.declaration?.signatures && plain(type)
  return [definition ? `${head} = ${definition}` : head]
}

/** A method is shown on an instance, as `injector.get`. */
function calledAs({ parent, flags, kind }, title) {
  const isMethod = parent.kindOf(ReflectionKind.Class) && kind !== ReflectionKind.Constructor
  return isMethod && !flags.isStatic ? title[0].toLowerCase() + title.slice(1) : title
}

/** Overloads that are called alike share a line. That `Cake.x` returns a cake goes without saying. */
function callsOf(name, signatures) {
  const lines = new Map()
  for (const { parameters = [], type } of signatures) {
    const call = `${name}(${parameters.flatMap(namesOf).join(", ")})`
    const result = /^(new |Cake\b)/.test(name) ? undefined : plain(type)
    if (!lines.has(call)) lines.set(call, result ? `${call}: ${result}` : call)
  }
  return [...lines.values()]
}

function namesOf({ name, type, flags, defaultValue }) {
  if (name === "this" || name === "_context") return []
  // A rest parameter that chooses between two tuples stands for the tuple's members.
  if (flags.isRest && type.trueType?.type === "tuple") {
    return type.trueType.elements.map((each) => each.name + (each.isOptional ? "?" : ""))
  }
  if (flags.isRest) return `...${name}`
  const isOptional = flags.isOptional || defaultValue !== undefined
  return (name === "__namedParameters" ? "options" : name) + (isOptional ? "?" : "")
}

function plain(type) {
  if (type === undefined) return undefined
  let isPlain = true
  const refuse = () => (isPlain = false)
  type.visit(
    makeRecursiveVisitor({
      conditional: refuse,
      indexedAccess: refuse,
      mapped: refuse,
      unknown: refuse,
      reflection: ({ declaration }) => declaration.children && refuse(),
      reference: (each) => isHelper(each) && refuse(),
    }),
  )
  const text = type.toString()
  const isList = type.type === "union" && type.types.every((each) => each.type === "literal")
  return isPlain && (isList || text.length <= longestType) ? text : undefined
}

function isHelper({ name, reflection, refersToTypeParameter, package: from }) {
  if (refersToTypeParameter) return false
  if (reflection === undefined) return name === "NoInfer" || from?.includes("fresh-bakery")
  return reflection.parent.categories?.some(
    ({ title, children }) => title === "Helper types" && children.includes(reflection),
  )
}
