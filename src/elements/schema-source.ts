import { effect, untracked } from '@preact/signals-core';
import { reportMistake } from '../component/report.ts';
import { isOnServer } from '../component/server.ts';
import { loadSchema } from '../schema/common-schema.ts';
import type { JsonSchema } from '../schema/json-schema/keywords.ts';
import { schemaNamed } from '../schema/registry.ts';
import type { AnySchema } from '../schema/to-schema.ts';
import type { Schema } from '../schema/valibot/types.ts';

/** A schema, the name that it is registered under, or `#id` of a `<script>` with a JSON Schema. */
export type SchemaReference = AnySchema | string;

/** How long after the page has loaded a name may stay unregistered before that is called a mistake. */
const GRACE_MS = 250;

interface Compiled {
  source: unknown;
  schema?: Schema;
  loading?: Promise<unknown>;
}

/** Finds the schema that an element refers to, and tells the author once if that fails. */
export class SchemaSource {
  readonly #host: Element;
  readonly #onChange: () => void;
  #last?: Compiled;
  #awaited?: { reference: string; problem?: string; stop: () => void };

  /** `onChange` asks for another `resolve`, since what was missing may have come. */
  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  /** Set while the code that the schema needs is being fetched. */
  get loading(): Promise<unknown> | undefined {
    return this.#last?.loading;
  }

  /** The schema; undefined while it is missing or broken. */
  resolve(reference: SchemaReference | Element): Schema | undefined {
    if (typeof reference === 'string') return this.#find(reference);
    this.stop();
    if (!isElement(reference)) return this.#compile(reference, () => loadSchema(reference));
    // The parser may have handed over only the start of the script.
    if (document.readyState === 'loading' && !reference.nextSibling) return this.#await('') as undefined;
    const text = reference.textContent;
    return this.#compile(text, () => loadSchema(parseJson(text)));
  }

  /** Reports a schema that is still missing without further wait, as when the form is submitted. */
  giveUp(): void {
    if (this.#awaited?.problem) reportMistake(this.#host, this.#awaited.problem);
    if (this.#awaited) this.#awaited.problem = undefined;
  }

  stop(): void {
    this.#awaited?.stop();
    this.#awaited = undefined;
  }

  #find(reference: string): Schema | undefined {
    if (isOnServer) return undefined;
    if (/^\s*\{/.test(reference)) return this.#compile(reference, () => loadSchema(parseJson(reference)));
    const isId = reference.startsWith('#');
    const found = isId ? elementById(this.#host, reference) : schemaNamed(reference).peek();
    if (found) return this.resolve(found);
    const mend = isId
      ? `Add <script type="application/json" id="${reference.slice(1)}"> with a JSON Schema.`
      : `Call registerSchema("${reference}", schema), or mend the name.`;
    this.#await(reference, `There is no schema "${reference}". ${mend}`);
  }

  #compile(source: unknown, compile: () => Schema | Promise<Schema>): Schema | undefined {
    if (this.#last && this.#last.source === source) return this.#last.schema;
    const last: Compiled = (this.#last = { source });
    const report = (error: unknown) => reportMistake(this.#host, error);
    try {
      const schema = compile();
      if (!(schema instanceof Promise)) return (last.schema = schema);
      const arrive = (loaded: Schema) => {
        last.schema = loaded;
        this.#onChange();
      };
      last.loading = schema.then(arrive, report).finally(() => (last.loading = undefined));
    } catch (error) {
      report(error);
    }
  }

  #await(reference: string, problem?: string): void {
    if (this.#awaited?.reference === reference) return;
    this.stop();
    const waiting = new AbortController();
    const { signal } = waiting;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const startGrace = () => {
      timer = setTimeout(() => {
        this.#onChange();
        if (!signal.aborted) this.giveUp();
      }, GRACE_MS);
    };
    document.addEventListener('DOMContentLoaded', this.#onChange, { signal });
    if (document.readyState === 'complete') startGrace();
    else addEventListener('load', startGrace, { signal });
    const stopWatching = effect(() => void (schemaNamed(reference).value && untracked(this.#onChange)));
    const stop = () => {
      waiting.abort();
      clearTimeout(timer);
      stopWatching();
    };
    this.#awaited = { reference, problem, stop };
  }
}

const isElement = (value: unknown): value is Element => !isOnServer && value instanceof Element;

function parseJson(text: string): JsonSchema {
  try {
    return JSON.parse(text.trim()) as JsonSchema;
  } catch (error) {
    throw new SyntaxError(`The schema is not valid JSON: ${(error as Error).message}. Mend the text of its <script>.`, {
      cause: error,
    });
  }
}

/** The element that `#id` names, in the tree of `host` or in the document. */
export const elementById = (host: Element, reference: string): Element | null =>
  (host.getRootNode() as Partial<Document>).getElementById?.(reference.slice(1)) ??
  document.getElementById(reference.slice(1));
