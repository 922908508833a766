#!/usr/bin/env node
import process from "node:process"
import { main } from "./command/main.ts"

// The user's file must not take the command's arguments for its own.
void main(process.argv.splice(2))
