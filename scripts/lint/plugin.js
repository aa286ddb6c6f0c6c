import { annotatedEffectFn } from "./annotatedEffectFn.js"
import { importDirection } from "./importDirection.js"
import { logLayout } from "./logLayout.js"
import { noFeatureInCore } from "./noFeatureInCore.js"
import { oneWayToQuery } from "./oneWayToQuery.js"

/** The project's own oxlint rules. */
export default {
  meta: { name: "spoor" },
  rules: {
    "annotated-effect-fn": annotatedEffectFn,
    "import-direction": importDirection,
    "log-layout": logLayout,
    "no-feature-in-core": noFeatureInCore,
    "one-way-to-query": oneWayToQuery
  }
}
