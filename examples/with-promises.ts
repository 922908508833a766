import { Catalogue } from "./catalogue.ts"

await using catalogue = await Catalogue.open()
console.log(`first page: ${catalogue.manager.firstPage.join(", ")}`)
