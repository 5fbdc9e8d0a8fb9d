import { inspect } from 'node:util';
import 'mortise/locales/de';
import { parseFormDataAsync } from 'mortise/schema';
import * as v from 'valibot';
import { checkoutSchema, inLanguage } from './pages/checkout-schema.js';

const isCoupon = async (code) => code === 'OAK10';

export const checkCoupon = async (data) => Response.json(await isCoupon(data.get('code')));

export async function checkout(data) {
  const lang = data.get('lang') === 'de' ? 'de' : 'en';
  const { success, output, errors } = await parseFormDataAsync(checkoutSchema(v, lang, isCoupon), data, { lang });
  if (!success) return Response.json({ errors }, { status: 422 });
  // Something that only a server can know.
  const soldOut = output.items.findIndex(({ timber }) => timber === 'walnut');
  if (soldOut >= 0) {
    return Response.json(
      { errors: { [`items.${soldOut}.timber`]: [inLanguage(lang)('Walnut is sold out')] } },
      { status: 409 },
    );
  }
  const drawing = output.drawing && { name: output.drawing.name, size: output.drawing.size };
  return Response.json({ order: inspect({ ...output, drawing }, { depth: null, breakLength: 50 }) });
}
