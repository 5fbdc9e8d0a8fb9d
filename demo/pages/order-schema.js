const id = { type: 'integer', title: 'Id', readOnly: true };
const textOrNull = { type: ['string', 'null'] };

/** A JSON Schema, as a back end would print it. The page and the server both use it. */
export const ORDER_SCHEMA = {
  type: 'object',
  required: ['revision', 'customer', 'deliverAt', 'lines'],
  properties: {
    revision: { type: 'integer', readOnly: true, 'x-widget': 'hidden' },
    customer: {
      type: 'object',
      required: ['name', 'address'],
      properties: {
        name: { type: 'string' },
        phone: textOrNull,
        address: {
          type: 'object',
          required: ['street', 'city'],
          properties: { street: { type: 'string' }, city: { type: 'string' } },
        },
      },
    },
    deliverAt: { type: 'string', format: 'date-time', description: 'Shown in your time zone, and stored in UTC.' },
    lines: {
      type: 'array',
      minItems: 1,
      items: {
        type: 'object',
        title: 'Line',
        required: ['timber', 'metres'],
        properties: {
          id,
          timber: { enum: ['oak', 'ash', 'walnut'], 'x-widget': 'select' },
          metres: { type: 'number', minimum: 0.1, maximum: 6 },
        },
      },
    },
    discount: { type: ['integer', 'null'], title: 'Discount in percent', minimum: 0, maximum: 50, default: 5 },
    note: textOrNull,
    drawing: { ...textOrNull, format: 'binary' },
  },
};
