#!/usr/bin/env node
// Parsing with no schema at all.
import { parseLoose } from "argloom/loose";

console.log(JSON.stringify(parseLoose(process.argv.slice(2), { flags: ["v"] })));
