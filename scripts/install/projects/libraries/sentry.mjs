import * as Sentry from "@sentry/node"

let envelopes = 0

Sentry.init({
  dsn: "http://key@127.0.0.1/1",
  tracesSampleRate: 1,
  sendClientReports: false,
  spotlight: false,
  // Everything stays in memory.
  transport: () => ({ send: async () => (envelopes++, {}), flush: async () => true }),
  beforeSendSpan: (span) => (envelopes++, span),
})

process.on("exit", () => console.log(envelopes > 0 ? "Sentry has traced it" : "Sentry saw nothing"))
