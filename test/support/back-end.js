// The page's side of back-end.mjs.
import { executeServerCommand } from '@web/test-runner-commands';
import { mountFields } from './forms.js';
import { settled, tick, until } from './page.js';

/** A new address on the test server: on the page's own origin, or `elsewhere`. */
export async function endpoint(reply = {}, { elsewhere = false } = {}) {
  const name = crypto.randomUUID();
  const call = (reply) => executeServerCommand('back-end', { name, reply });
  const { path, port } = await call(reply);
  const requests = async () => (await call()).requests;
  return {
    path,
    url: elsewhere ? `http://127.0.0.1:${port}${path}` : location.origin + path,
    reply: call,
    requests,
    /** The newest request, once there is one for which `test` holds. */
    async last(test = () => true) {
      for (; ; await tick(20)) {
        const request = (await requests()).at(-1);
        if (request && test(request)) return request;
      }
    },
  };
}

/** A generated form that is enhanced, and posts to `server`. */
export async function mountSending(server, attributes, schema, record, options) {
  const formAttributes = `action="${server.url}" method="post"`;
  const page = await mountFields(schema, record, { attributes: `enhance ${attributes}`, formAttributes, ...options });
  const { host } = page;
  async function answered() {
    await until(() => !host.store.isSubmitting.value);
    await settled();
  }
  return {
    ...page,
    answered,
    send: () => page.submit().then(answered),
    isDirty: () => host.store.isDirty.value,
    /** What shows above the form. */
    formError: () => host.shadowRoot.querySelector('[part=error]').textContent.trim(),
  };
}
