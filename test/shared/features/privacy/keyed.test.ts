import { expect, it } from "vitest"
import { keyed } from "../../../../shared/features/privacy/JobPart.ts"

it("a job takes the first key that an event names, and keeps it when it inherits an entry that names another", () => {
  const clear = { erasedAt: null, keyId: null }
  expect(keyed({}, clear)).toEqual({ keyId: null })
  expect(keyed({ keyId: "0000000a" }, clear)).toEqual({ keyId: "0000000a" })
  expect(keyed({ keyId: "0000000b" }, { ...clear, keyId: "0000000a" })).toEqual({ keyId: "0000000a" })
})
