import { Storage } from "./storage.ts"

const storage = await Storage.open({ folder: "memory://" })
const { db } = storage
await storage.close()
console.log(db.closed) // prints: true
