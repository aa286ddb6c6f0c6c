/**
 * @typedef {{ importKind?: string, source: { value: string } }} Import
 * @typedef {{ allow?: Array<string> }} Options
 */

const advice = "Use a member of Capability, or the feature's JobPart.ts."

/** Names that only a feature has a use for, and that need no import: fields of its part of a job, and its throttle. */
const featureWord = /^(commit|misfit|keyId|isMailbox)$/

/** Keeps features out of the files that every job passes through. `allow` lists the features that a file is there for. */
export const noFeatureInCore = {
  meta: { schema: [{ type: "object", properties: { allow: { type: "array", items: { type: "string" } } } }] },
  /**
   * @param {{ options: Array<Options>, report: (problem: { node: object, message: string }) => void }} context
   * @returns {Record<string, (node: never) => void>}
   */
  create: (context) => ({
    /** @param {Import} node A type cannot be branched on, so it may come from anywhere. */
    ImportDeclaration(node) {
      const [, feature, file] = /\/features\/([^/]+)\/(.+)/.exec(node.source.value) ?? []
      if (feature === undefined || file === "JobPart.ts" || node.importKind === "type") return
      if (context.options[0]?.allow?.includes(feature)) return
      context.report({ node, message: `The core does not import ${feature}. ${advice}` })
    },
    /** @param {{ name: string }} node */
    Identifier(node) {
      if (featureWord.test(node.name)) context.report({ node, message: `${node.name} belongs to a feature. ${advice}` })
    }
  })
}
