// Writes the manifest to dist/, and from it the editors' data and the frameworks' types.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultTokens, propertyOf } from '../../dist/theme/tokens.js';
import { root } from '../shell.mjs';
import { analyze, elementsOf } from './analyze.mjs';
import { cssData, htmlData, webTypes } from './editor-data.mjs';
import { elementTypes } from './element-types.mjs';

const { manifest, checker, typeOfTag } = await analyze();
const elements = elementsOf(manifest);
const tokens = Object.fromEntries(Object.entries(defaultTokens).map(([name, value]) => [propertyOf(name), value]));
const inDist = (file) => join(root, 'dist', file);
const writeJson = (file, data) => writeFileSync(inDist(file), JSON.stringify(data));

writeJson('custom-elements.json', manifest);
mkdirSync(inDist('editors'), { recursive: true });
writeJson('editors/html-data.json', htmlData(elements));
writeJson('editors/css-data.json', cssData(elements, tokens));
writeJson('editors/web-types.json', webTypes(elements, tokens, JSON.parse(readFileSync(join(root, 'package.json')))));
cpSync(join(root, 'scripts/manifest/types'), inDist('types'), { recursive: true });
writeFileSync(inDist('types/tags.d.ts'), elementTypes(elements, checker, typeOfTag));
