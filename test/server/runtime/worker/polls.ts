import type { Proxy } from "../../../support/proxy.ts"
import { until } from "../../../support/spoor.ts"

/** Waits for two more polls. By then the dispatcher has seen the result of the first, and claimed for any free slot. */
export const twoPolls = (proxy: Proxy) => {
  const polls = () => proxy.statements().filter((sql) => sql.includes("as served (name)")).length
  const before = polls()
  return until(() => polls() >= before + 2)
}
