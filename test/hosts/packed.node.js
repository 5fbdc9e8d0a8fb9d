import assert from 'node:assert/strict';
import { test } from 'node:test';

test('the hosts get the packed package, not the project', () => {
  assert.match(import.meta.resolve('mortise'), /test\/hosts\/node_modules\/mortise\/dist\/index\.js$/);
});
