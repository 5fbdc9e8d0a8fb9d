// A user's Lit element, rendered on the server and hydrated in the browser, with the kit inside it.
import { html, LitElement } from 'lit';
import 'mortise';
import * as v from 'valibot';

const schema = v.object({
  email: v.pipe(v.string(), v.email()),
  name: v.string(),
  notes: v.optional(v.string()),
  seats: v.number(),
  news: v.boolean(),
  plan: v.picklist(['free', 'pro']),
  size: v.picklist(['s', 'm']),
  city: v.optional(v.string()),
});
const PLANS = [
  { value: 'free', label: 'Free' },
  { value: 'pro', label: 'Pro' },
];

class SignUp extends LitElement {
  static properties = { output: { state: true } };

  render() {
    return html`<mt-form .schema=${schema} @mt-submit=${({ detail }) => (this.output = detail.output)}>
        <form>
          <mt-input name="email" type="email" label="Email"><span slot="hint">For the receipt</span></mt-input>
          <mt-input name="name" label="Name" .value=${'<Guest>'}></mt-input>
          <mt-textarea name="notes" label="Notes"></mt-textarea>
          <mt-number name="seats" label="Seats" value="2"></mt-number>
          <mt-checkbox name="news" label="News" checked></mt-checkbox>
          <mt-select name="plan" label="Plan" .options=${PLANS} value="pro"></mt-select>
          <mt-radio name="size" value="s" label="Small"></mt-radio>
          <mt-radio name="size" value="m" label="Medium" .checked=${true}></mt-radio>
          <mt-fields></mt-fields>
          <mt-button type="button" disabled>Later</mt-button>
          <mt-button>Sign up</mt-button>
        </form>
      </mt-form>
      <output>${JSON.stringify(this.output ?? null)}</output>`;
  }
}

customElements.define('sign-up', SignUp);
