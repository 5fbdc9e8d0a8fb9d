// Compiles away from the page, which can then end a template that loops for ever.
import { compile, compileComponent, parseSakko } from './compiler.js';

function readData(text) {
  try {
    return JSON.parse(text.trim() || '{}') ?? {};
  } catch (cause) {
    throw new Error(`The data is not valid JSON: ${cause.message}`, { cause });
  }
}

function preview(source, options) {
  try {
    return compile(source, { ...options, to: 'html' });
  } catch (error) {
    if (options.from !== 'sakko' || !error.reason?.includes('live component')) throw error;
    const code = compileComponent(parseSakko(source, options.fileName)).replace(/<(?=\/script|!--)/gi, '\\x3c');
    return `<script type="module">${code}document.body.append(mt$create());</script>`;
  }
}

onmessage = ({ data: { language, source, data, target } }) => {
  const result = {};
  const attempt = (key, to) => {
    try {
      result[key] = to({
        from: language,
        fileName: `page.${language}`,
        data: readData(data),
        includes: () => undefined,
      });
    } catch (error) {
      result.fault ??= [error.message, error.frame].filter(Boolean).join('\n');
    }
  };
  attempt('output', (options) => compile(source, { ...options, to: target }));
  attempt('preview', (options) => preview(source, options));
  postMessage(result);
};
postMessage('ready');
