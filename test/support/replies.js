// One refusal as each server words it: the title is taken, and the second line's product is sold out.
const text = { type: 'string' };

export const SCHEMA = {
  type: 'object',
  properties: { title: text, lines: { type: 'array', items: { type: 'object', properties: { product: text } } } },
};

export const REPLIES = {
  Laravel: { message: 'Taken (and 1 more error)', errors: { title: ['Taken'], 'lines.1.product': ['Sold out'] } },
  Rails: { title: ['Taken'], 'lines[1].product': ['Sold out'] },
  Django: {
    title: [{ message: 'Taken', code: 'unique' }],
    lines: [{}, { product: [{ message: 'Sold out', code: '' }] }],
  },
  'Django REST framework': { title: ['Taken'], lines: [{}, { product: ['Sold out'] }] },
  "Django REST framework's ListField": { title: ['Taken'], lines: { 1: { product: ['Sold out'] } } },
  FastAPI: {
    detail: [
      { type: 'value_error', loc: ['body', 'title'], msg: 'Value error, Taken', input: 'A', ctx: { error: {} } },
      { type: 'stock', loc: ['body', 'lines', 1, 'product'], msg: 'Sold out', input: 'Elm' },
    ],
  },
  WordPress: {
    code: 'rest_invalid_param',
    message: 'Invalid parameter(s): title, lines',
    data: {
      status: 400,
      params: { title: 'Taken', lines: 'Sold out' },
      details: {
        title: { code: 'taken', message: 'Taken', data: null },
        lines: { code: 'stock', message: 'Sold out', data: { param: 'lines[1][product]' } },
      },
    },
  },
  'RFC 9457': {
    type: 'https://example.com/invalid',
    title: 'The order is not valid',
    errors: [
      { detail: 'Taken', pointer: '#/title' },
      { detail: 'Sold out', pointer: '#/lines/1/product' },
    ],
  },
  'JSON:API': {
    errors: [
      { status: '422', title: 'Invalid', detail: 'Taken', source: { pointer: '/data/attributes/title' } },
      { status: '422', title: 'Sold out', source: { pointer: '/data/attributes/lines/1/product' } },
    ],
  },
};
