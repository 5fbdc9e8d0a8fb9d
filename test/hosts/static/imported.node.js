import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../../support/site.mjs';
import { GALLERY, GALLERY_FILES, ready } from './gallery.js';
import { documentOf, SCRIPT, serve } from './server.mjs';

/** Imports the page's template, and lists its nodes as written, at once, and a frame later. It runs in the page. */
async function importTemplate() {
  const nodesOf = (node, path = '') =>
    [...node.childNodes].flatMap((child) => [
      `${path}/${child.nodeName}`,
      ...nodesOf(child, `${path}/${child.nodeName}`),
    ]);
  const { content } = document.querySelector('template');
  const copy = document.importNode(content, true);
  const atOnce = nodesOf(copy);
  const waiting = [...copy.querySelectorAll(':not(:defined)')].map(({ localName }) => localName);
  await new Promise(requestAnimationFrame);
  const later = nodesOf(copy);
  document.body.append(copy);
  return { written: nodesOf(content), atOnce, later, waiting };
}

describe('every element, imported from a template', () => {
  const open = useSite(() => serve({ ...GALLERY_FILES, '/': documentOf(SCRIPT, `<template>${GALLERY}</template>`) }));

  // Lit finds a template's bindings by counting the nodes of such a copy.
  it('adds and removes no light-DOM node until it is connected', async () => {
    const page = await open('/');
    const { written, atOnce, later, waiting } = await page.evaluate(importTemplate);
    assert.deepEqual(waiting, []);
    assert.deepEqual(atOnce, written);
    assert.deepEqual(later, written);
    await ready(page);
  });
});
