/** The listeners on the objects that last as long as a page. `session` is its DevTools session. */
export async function globalListeners(session) {
  const types = [];
  for (const expression of ['window', 'document', 'document.documentElement', 'document.body', 'visualViewport']) {
    const { result } = await session.send('Runtime.evaluate', { expression, objectGroup: 'listeners' });
    const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
    types.push(...listeners.map(({ type }) => `${expression} ${type}`));
  }
  // The session would otherwise keep the listeners, and their elements, in memory.
  await session.send('Runtime.releaseObjectGroup', { objectGroup: 'listeners' });
  return types.sort();
}

/** The tags of the elements in the page's `references`, a list of `WeakRef`s, that cannot be collected. */
export async function survivors(page) {
  let alive;
  for (let attempt = 0; attempt < 30 && alive?.length !== 0; attempt++) {
    await page.evaluate(() => new Promise(globalThis.requestAnimationFrame));
    await page.requestGC();
    alive = await page.evaluate(() => globalThis.references.flatMap((held) => held.deref()?.localName ?? []));
  }
  return alive;
}
