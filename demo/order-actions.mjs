import { fromJsonSchema, parseFormData } from 'mortise/schema';
import { ORDER_SCHEMA } from './pages/order-schema.js';

const schema = fromJsonSchema(ORDER_SCHEMA);

/** The demo's database, which lasts as long as the server. No field shows `source` or `batch`. */
let order = {
  revision: 1,
  source: 'phone',
  customer: { name: 'Mill Lane Joinery', phone: null, address: { street: '4 Mill Lane', city: 'Ludlow' } },
  deliverAt: '2030-03-11T09:30:15.250Z',
  lines: [
    { id: 71, timber: 'oak', metres: 2.4, batch: 'A-17' },
    { id: 72, timber: 'ash', metres: 1.8, batch: 'C-02' },
  ],
  discount: null,
  note: 'Ring twice.\nThe yard is at the back.',
  drawing: 'uploads/bench.pdf',
};
let lastLineId = 72;

export const loadOrder = () => Response.json(order, { headers: { 'cache-control': 'no-store' } });

export function saveOrder(data) {
  // A post is read against the record that its form loaded, so that must still be the stored one.
  if (data.get('revision') !== String(order.revision)) {
    const errors = { '': ['The order has been changed since this page loaded it. Reload the page.'] };
    return Response.json({ errors }, { status: 409 });
  }
  const { success, output, errors } = parseFormData(schema, data, { initialInput: order });
  if (!success) return Response.json({ errors }, { status: 422 });
  const before = order;
  order = {
    ...output,
    revision: before.revision + 1,
    lines: output.lines.map((line) => ({ id: line.id ?? ++lastLineId, ...line })),
    // Of an upload, the demo keeps only the name.
    drawing: output.drawing instanceof File ? `uploads/${output.drawing.name}` : output.drawing,
  };
  return Response.json({ before, after: order });
}
