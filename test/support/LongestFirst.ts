import { BaseSequencer, type TestSpecification } from "vitest/node"

const longest = ["test/package/install.test.ts", "test/faults/run.test.ts"]

const isLong = ({ moduleId }: TestSpecification) => longest.some((path) => moduleId.endsWith(path))

/** Starts the longest files first, so that no run ends with one worker busy and the other idle. */
export class LongestFirst extends BaseSequencer {
  override async sort(files: Array<TestSpecification>) {
    const sorted = await super.sort(files)
    return [...sorted.filter(isLong), ...sorted.filter((file) => !isLong(file))]
  }
}
