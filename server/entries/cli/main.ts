#!/usr/bin/env node
import module from "node:module"

// Most of a short command's time goes to compiling modules, so the cache is turned on before any is loaded. Node 20 has none.
module.enableCompileCache?.()

const { run } = await import("./Run.ts").catch((error: unknown) => {
  // Not every package manager installs peer dependencies, or refuses one of the wrong version.
  if (!/Cannot find package 'effect'|node_modules[\\/]effect[\\/]|module 'effect\//.test(String(error))) throw error
  process.stderr.write(
    'spoor: The peer dependency effect is missing, or is another version. Run "npm install effect@4.2"\n'
  )
  process.exit(1)
})
run()
