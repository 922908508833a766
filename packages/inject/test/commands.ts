import { Collection } from "@fresh-bakery/inject"

export const commands = new Collection<() => string, { name: string }>()
