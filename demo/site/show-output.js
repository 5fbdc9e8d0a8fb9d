import { json } from '../pages/code.js';

const { html, render } = Mortise;

/** For `mt-submit`, where no server answers: shows the output under the form, in place of posting it. */
export function showOutput(event) {
  event.preventDefault();
  const { target: form, detail } = event;
  if (!form.nextElementSibling?.matches('.sent'))
    form.after(Object.assign(document.createElement('div'), { className: 'sent', role: 'status' }));
  render(
    html`<p class="quiet">Nothing is sent from here. A server would read:</p>
      <pre>${json(detail.output)}</pre>`,
    form.nextElementSibling,
  );
}
