import { Bakery, Cake } from "fresh-bakery"

const mailer = (to: string) => async (text: string) => console.log(`to ${to}: ${text}`)

export class Mail extends Bakery {
  to = Cake.param({ default: "team" })
  send = Cake(mailer, this.to)
}
