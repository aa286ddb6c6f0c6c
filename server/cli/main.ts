#!/usr/bin/env node
import module from "node:module"

// Most of a short command's time goes to compiling modules, so the cache is turned on before any is loaded. Node 20 has none.
module.enableCompileCache?.()

const { run } = await import("./run.ts")
run()
