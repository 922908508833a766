import { Bakery, Cake } from "fresh-bakery"

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0)

class WorkingHours extends Bakery {
  averageHours = Cake(8)
  weekHours = Cake(sum, [this.averageHours, this.averageHours, 7, 9, this.averageHours])
  fullDays = Cake((hours) => hours / 24, this.weekHours)
}

const week = await WorkingHours.open()
console.log(`A week has ${week.weekHours} working hours, or ${week.fullDays.toFixed(2)} full days.`)
await week.close()

// An input overrides any cake, and its dependents follow.
const short = await WorkingHours.use({ averageHours: 6 }, ({ weekHours }) => weekHours)
console.log(`With six hours on an average day, it has ${short}.`)
