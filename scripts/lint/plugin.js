import { annotatedEffectFn } from "./annotatedEffectFn.js"
import { importDirection } from "./importDirection.js"

/** The project's own oxlint rules. */
export default {
  meta: { name: "spoor" },
  rules: { "annotated-effect-fn": annotatedEffectFn, "import-direction": importDirection }
}
