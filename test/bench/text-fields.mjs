/** A JSON Schema of required text fields, and a record that fills them. */
export function textFields(size) {
  const keys = Array.from({ length: size }, (_, index) => `field${index}`);
  const each = (make) => Object.fromEntries(keys.map((key, index) => [key, make(index)]));
  const properties = each((index) => ({ type: 'string', title: `Label ${index}`, minLength: 3 }));
  return { schema: { type: 'object', properties, required: keys }, record: each((index) => `value ${index}`) };
}
