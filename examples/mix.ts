import { Bakery, Cake } from "fresh-bakery"

class SystemClock extends Bakery {
  now = Cake.value(() => new Date())
}

class Dice extends Bakery {
  roll = Cake.value((sides: number) => 1 + Math.floor(Math.random() * sides))
}

/** Its parameters say what it needs. In a mix, the cakes of those names fill them. */
class Raffle extends Bakery {
  now = Cake.param<() => Date>()
  roll = Cake.param<(sides: number) => number>()
  draw = Cake(
    (now, roll) => `in ${now().getUTCFullYear()}, ticket ${roll(100)} wins`,
    this.now,
    this.roll,
  )
}

class FrozenClock extends Bakery {
  now = Cake.value(() => new Date("2000-01-01"))
}

const OneOrder = Bakery.mix(SystemClock, Dice, Raffle)
const AnotherOrder = Bakery.mix(Raffle, Dice, SystemClock)
const Frozen = Bakery.mix(OneOrder, FrozenClock)

console.log("In one order:", await OneOrder.use({}, ({ draw }) => draw))
console.log("In another:", await AnotherOrder.use({}, ({ draw }) => draw))
console.log("With the clock replaced:", await Frozen.use({}, ({ draw }) => draw))
