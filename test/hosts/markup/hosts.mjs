// Compiles a template for a target, and renders it in that target's own run time.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile } from 'mortise/markup';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createSSRApp } from 'vue';
import { compileScript, parse } from 'vue/compiler-sfc';
import { renderToString } from 'vue/server-renderer';
import { folderWith } from '../../markup/support.mjs';

/** Inside node_modules, where generated modules find React and Vue, and no tool looks. */
export const scratch = (files) => folderWith(files, join(import.meta.dirname, '../node_modules'));

export const LOOPBACK = { host: '127.0.0.1', port: 0 };
/** One of Vite's servers, for `useSite`. */
export const siteOf = (server) => ({ url: server.resolvedUrls.local[0], close: () => server.close() });

const load = async (code) => (await import(pathToFileURL(join(scratch({ 'page.mjs': code }), 'page.mjs')))).default;

export const run = (files, command, args, input) =>
  execFileSync(command, args, {
    cwd: folderWith(files),
    input,
    encoding: 'utf8',
    env: { ...process.env, GOFLAGS: '-buildvcs=false', GOPROXY: 'off' },
  });

export const runGo = (files, input) =>
  run({ 'go.mod': 'module pages\n\ngo 1.18\n', ...files }, 'go', ['run', '.'], input);

const GO_MAIN = `package main

import (
	"encoding/json"
	"os"
	"strings"
)

func main() {
	var inputs []map[string]any
	json.NewDecoder(os.Stdin).Decode(&inputs)
	var pages []string
	for _, data := range inputs {
		var page strings.Builder
		if err := Page(&page, data); err != nil {
			panic(err)
		}
		pages = append(pages, page.String())
	}
	json.NewEncoder(os.Stdout).Encode(pages)
}
`;

const PHP_MAIN = `<?php
set_error_handler(static fn ($_, $message) => throw new Exception($message));
echo json_encode(array_map(require 'page.php', json_decode(stream_get_contents(STDIN), true)));
`;

/** Each takes generated code and a list of data, and gives a list of pages. */
const HOSTS = {
  js: async (code, inputs) => inputs.map(await load(code)),
  php: (code, inputs) =>
    JSON.parse(run({ 'page.php': code, 'main.php': PHP_MAIN }, 'php', ['main.php'], JSON.stringify(inputs))),
  go: (code, inputs) => JSON.parse(runGo({ 'page.go': code, 'main.go': GO_MAIN }, JSON.stringify(inputs))),
  async react(code, inputs) {
    const Page = await load(code);
    return inputs.map((data) => renderToStaticMarkup(createElement(Page, data)));
  },
  async vue(code, inputs) {
    const compilerOptions = { isCustomElement: (tag) => tag.startsWith('mt-') };
    const { descriptor, errors } = parse(code, { templateParseOptions: compilerOptions });
    assert.deepEqual(errors, []);
    const options = {
      id: 'page',
      inlineTemplate: true,
      templateOptions: { ssr: true, ssrCssVars: [], compilerOptions },
    };
    const Page = await load(compileScript(descriptor, options).content);
    return Promise.all(inputs.map((data) => renderToString(createSSRApp(Page, data))));
  },
};

export const TARGETS = Object.keys(HOSTS);

export const renderIn = (to, source, from, inputs) =>
  HOSTS[to](compile(source, { from, to, name: 'page', package: 'main' }), inputs);
