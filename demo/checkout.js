import { checkoutSchema, inLanguage } from './checkout-schema.js';

const lang = new URLSearchParams(location.search).get('lang') === 'de' ? 'de' : 'en';
const form = document.querySelector('mt-form');

async function isCoupon(code) {
  const response = await fetch('/coupon', { method: 'POST', body: new URLSearchParams({ code }) });
  return response.json();
}

document.documentElement.lang = document.querySelector('[name=lang]').value = lang;
for (const element of document.querySelectorAll('[data-translate]'))
  element.textContent = inLanguage(lang)(element.textContent);
form.schema = checkoutSchema(Mortise.v, lang, isCoupon);

form.addEventListener('mt-response', async ({ detail: { response } }) => {
  if (!response.ok) return;
  const result = document.querySelector('#result');
  result.querySelector('pre').textContent = (await response.json()).order;
  [form.hidden, result.hidden] = [true, false];
  result.focus();
});
