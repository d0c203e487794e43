/** An error in the schema itself. `pointer` says where. */
export function schemaError(pointer: string, problem: string): Error {
  return Object.assign(new Error(`Formwright: the JSON Schema at ${pointer} ${problem}.`), { pointer });
}
