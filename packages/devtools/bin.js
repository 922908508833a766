#!/usr/bin/env node
// A workspace links its commands before it builds, so the command has to exist without a build.
await import("./dist/bin.js")
