const GERMAN = {
  Checkout: 'Kasse',
  Email: 'E-Mail',
  Address: 'Adresse',
  Street: 'Straße',
  City: 'Ort',
  Country: 'Land',
  Items: 'Artikel',
  Item: 'Artikel',
  Timber: 'Holzart',
  'Length in metres': 'Länge in Metern',
  Oak: 'Eiche',
  Ash: 'Esche',
  Walnut: 'Nussbaum',
  Payment: 'Zahlung',
  Method: 'Zahlungsart',
  Card: 'Karte',
  'Card number': 'Kartennummer',
  'Enter the 16 digits of a card': 'Geben Sie die 16 Ziffern einer Karte ein',
  Invoice: 'Rechnung',
  'VAT number': 'USt-IdNr.',
  Drawing: 'Zeichnung',
  Coupon: 'Gutschein',
  'Try OAK10.': 'Versuchen Sie OAK10.',
  'We do not know this coupon': 'Diesen Gutschein kennen wir nicht',
  'Walnut is sold out': 'Nussbaum ist ausverkauft',
  Order: 'Bestellen',
  'The server read this': 'Das hat der Server gelesen',
};

export const inLanguage = (lang) => (text) => (lang === 'de' && GERMAN[text]) || text;

const COUNTRIES =
  'AT BE BG CH CY CZ DE DK EE ES FI FR GB GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK'.split(' ');

/** The page and the server both use this. Each passes in its own Valibot, and its way to look up a coupon. */
export function checkoutSchema(v, lang, isCoupon) {
  const t = inLanguage(lang);
  const titled = (title, schema, ...steps) => v.pipe(schema, ...steps, v.title(t(title)));
  const text = (title, autocomplete) => titled(title, v.string(), v.metadata({ autocomplete }));
  const regions = new Intl.DisplayNames(lang, { type: 'region' });
  const countries = Object.fromEntries(COUNTRIES.map((code) => [code, regions.of(code)]));
  const timbers = { oak: t('Oak'), ash: t('Ash'), walnut: t('Walnut') };

  const address = v.object({
    street: text('Street', 'street-address'),
    city: text('City', 'address-level2'),
    country: titled('Country', v.picklist(COUNTRIES), v.metadata({ labels: countries })),
  });
  const item = v.object({
    timber: titled('Timber', v.picklist(Object.keys(timbers)), v.metadata({ labels: timbers, widget: 'select' })),
    metres: titled('Length in metres', v.number(), v.minValue(0.1), v.maxValue(6)),
  });
  const method = (tag, label) => titled('Method', v.literal(tag), v.metadata({ labels: { [tag]: t(label) } }));
  const payment = v.variant('method', [
    v.object({
      method: method('card', 'Card'),
      number: titled('Card number', v.string(), v.regex(/^(\d ?){16}$/, t('Enter the 16 digits of a card'))),
    }),
    v.object({ method: method('invoice', 'Invoice'), vat: text('VAT number') }),
  ]);
  const drawing = v.pipe(v.file(), v.mimeType(['image/png', 'application/pdf']), v.maxSize(1_000_000));
  const coupon = v.optionalAsync(v.pipeAsync(v.string(), v.checkAsync(isCoupon, t('We do not know this coupon'))));

  return v.objectAsync({
    email: titled('Email', v.string(), v.email(), v.metadata({ autocomplete: 'email' })),
    address: titled('Address', address),
    items: titled('Items', v.array(titled('Item', item)), v.minLength(1), v.maxLength(5)),
    payment: titled('Payment', payment),
    drawing: titled('Drawing', v.optional(drawing)),
    coupon: v.pipeAsync(coupon, v.title(t('Coupon')), v.description(t('Try OAK10.')), v.metadata({ debounce: 300 })),
  });
}
