// What a person does with a form, for Playwright.

export const box = (page, name) => page.getByRole('textbox', { name, exact: true });

/** Presses a button, waits until its request has been dealt with, and gives what was sent and the reply's status. */
export async function press(page, name) {
  const replying = page.waitForResponse((response) => response.request().method() !== 'GET');
  await page.getByRole('button', { name, exact: true }).click();
  const response = await replying;
  await page.locator('mt-form:state(busy)').waitFor({ state: 'detached' });
  const request = response.request();
  const isJson = request.headers()['content-type'] === 'application/json';
  return { method: request.method(), json: isJson ? request.postDataJSON() : undefined, status: response.status() };
}

/** The messages that show, by the name of their field. Those above the form are under `''`. */
export const errorsOn = (page) =>
  page.evaluate(() => {
    const shown = [...document.querySelectorAll('mt-form, mt-form [name]')].flatMap((element) => {
      const text = element.shadowRoot?.querySelector('[part~=error]')?.textContent.trim();
      return text ? [[element.getAttribute('name') ?? '', text]] : [];
    });
    return Object.fromEntries(shown);
  });

export const isDirty = (page) => page.locator('mt-form').evaluate((form) => form.store.isDirty.value);
