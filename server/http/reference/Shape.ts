/** As much of JSON Schema as the contract uses. */
export interface Shape {
  readonly $ref?: string
  readonly type?: string
  readonly format?: string
  readonly description?: string | undefined
  readonly enum?: ReadonlyArray<unknown>
  readonly anyOf?: ReadonlyArray<Shape>
  readonly items?: Shape
  readonly properties?: Readonly<Record<string, Shape>>
  readonly required?: ReadonlyArray<string>
  readonly additionalProperties?: Shape | boolean
}

/** The name of the type that a shape refers to. */
export const nameOf = ({ $ref }: Shape): string | undefined => $ref?.split("/").at(-1)
