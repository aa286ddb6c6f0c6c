/**
 * @typedef {{ callee?: object, arguments?: Array<{ returnType?: object | null }> }} Call
 * @typedef {{ id: { typeAnnotation?: object | null }, init: Call | null }} Declarator
 * @typedef {{ getText: (node: object) => string }} SourceCode
 */

const message = "Give this export a type, or its generator an `Effect.fn.Return<…>`."

/** Asks of `export const f = Effect.fn(…)` what `explicit-module-boundary-types` asks of a plain function. */
export const annotatedEffectFn = {
  /**
   * @param {{ sourceCode: SourceCode, report: (problem: { node: object, message: string }) => void }} context
   * @returns {Record<string, (node: Declarator) => void>}
   */
  create: (context) => ({
    "ExportNamedDeclaration > VariableDeclaration > VariableDeclarator"({ id, init }) {
      if (!init?.callee || !/^Effect\.fn(Untraced)?\b/.test(context.sourceCode.getText(init.callee))) return
      if (!id.typeAnnotation && !init.arguments?.some((body) => body.returnType)) context.report({ node: id, message })
    }
  })
}
