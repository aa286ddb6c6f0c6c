import type { Reporter, TestModule } from "vitest/node"

/** Fails the run if any test was skipped. CI has every program that a suite needs, so a skip there hides a fault. */
export default class ForbidSkips implements Reporter {
  onTestRunEnd(modules: ReadonlyArray<TestModule>) {
    for (const module of modules) {
      for (const test of module.children.allTests("skipped")) {
        console.error(`Skipped, which TEST_FORBID_SKIPS forbids: ${module.relativeModuleId} > ${test.fullName}`)
        process.exitCode = 1
      }
    }
  }
}
