#!/usr/bin/env node
import module from "node:module"

// Most of a short command's time goes to compiling modules, so the cache is turned on before any is loaded. Node 20 has none.
module.enableCompileCache?.()

const { run } = await import("./run.ts").catch((error: unknown) => {
  // Not every package manager installs peer dependencies.
  if (!String(error).includes("Cannot find package 'effect'")) throw error
  process.stderr.write('spoor: The peer dependency effect is not installed. Run "npm install effect@4.2"\n')
  process.exit(1)
})
run()
