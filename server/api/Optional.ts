/** Fields that may be left out, or given as `undefined`. */
export type Optional<Fields> = { readonly [Field in keyof Fields]?: Fields[Field] | undefined }
