import { lang } from '../site/preferences.js';
import { checkoutSchema, inLanguage } from './checkout-schema.js';

const { computed, html, signal } = Mortise;

async function isCoupon(code) {
  const response = await fetch('/coupon', { method: 'POST', body: new URLSearchParams({ code }) });
  return response.json();
}

const schema = computed(() => checkoutSchema(Mortise.v, lang.value, isCoupon));
const translated = (text) => () => inLanguage(lang.value)(text);

export default function checkout() {
  const order = signal('');

  async function showOrder({ target, detail: { response } }) {
    if (!response.ok) return;
    order.value = (await response.json()).order;
    target.nextElementSibling.focus();
  }

  return html`<div class="narrow">
    <h1>Checkout</h1>
    <p class="lead">
      One Valibot schema gives every field here: a list, a choice of payment, a file, and a coupon that the server
      checks. Its labels are in English and German.
    </p>
    <live-area class="panel">
      <mt-form enhance .schema=${schema} ?hidden=${order} @mt-response=${showOrder}>
        <form action="/checkout" method="post" enctype="multipart/form-data">
          <input type="hidden" name="lang" value=${lang} />
          <mt-error-summary></mt-error-summary>
          <mt-fields></mt-fields>
          <mt-button>${translated('Order')}</mt-button>
        </form>
      </mt-form>
      <section id="result" tabindex="-1" ?hidden=${() => !order.value}>
        <h2>${translated('The server read this')}</h2>
        <pre>${order}</pre>
      </section>
    </live-area>
  </div>`;
}
