import type { ReactiveController, ReactiveElement } from 'lit';
import { reportMistake } from '../../../component/report.ts';
import { memberOf } from '../../../controls/member-of.ts';
import { entriesOf, type Control } from '../../../form/controls.ts';
import { formatName, parseName } from '../../../schema/names.ts';
import { toText } from '../../../schema/scalar.ts';
import { isFields, valueAt } from '../../../schema/values.ts';
import { localeOf } from '../../language.ts';
import { toOption, type Option } from '../../options.ts';
import { RELABELLED } from '../base/protocol.ts';
import { filterOptions, SourceMistake, type SuggestionSource } from './suggestions.ts';

interface Host extends ReactiveElement {
  readonly values: string[];
  name: string;
  src: string;
  itemsKey: string;
  valueKey: string;
  labelKey: string;
  readonly form: HTMLFormElement | null;
}

interface Hooks {
  hasLabel(value: string): boolean;
  onLabel(option: Option): void;
  /** The user has changed a field that the URL names, so the options and the choice no longer hold. */
  onOutdated(): void;
}

const PLACEHOLDER = /\{([^{}]+)\}/g;

/** The options that a combobox's `src` answers with. */
export class UrlOptions implements ReactiveController {
  #listening?: AbortController;
  #reported?: string;
  /** The last answer, which serves for every query where the URL has no `{query}`. */
  #last?: { url: string; options: Option[] };
  readonly #askedValues = new Set<string>();
  /** What the fields that the URL names held when they were last looked at. */
  #context?: string;

  constructor(
    readonly host: Host,
    readonly hooks: Hooks,
  ) {
    host.addController(this);
  }

  /** Also for a new `src`. */
  hostConnected(): void {
    const { host } = this;
    this.hostDisconnected();
    if (!host.src || !host.isConnected) return;
    const { signal } = (this.#listening = new AbortController());
    const follow = (event: Event) => this.#isChangeOfContext(event) && this.hooks.onOutdated();
    for (const type of ['input', 'change']) host.getRootNode().addEventListener(type, follow, { signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostUpdated(): void {
    const { host, hooks } = this;
    if (host.isConnected && host.src.includes('{value}'))
      for (const value of host.values) if (!hooks.hasLabel(value)) void this.#findLabel(value);
  }

  readonly source: SuggestionSource = async (query, { signal }) => {
    const { host } = this;
    const url = this.#urlFor(query, '');
    if (host.src.includes('{query}')) return this.#fetch(url, signal);
    if (this.#last?.url !== url) this.#last = { url, options: await this.#fetch(url, signal) };
    return filterOptions(this.#last.options, query, localeOf(host));
  };

  /** Asks once for each loaded value. */
  async #findLabel(value: string): Promise<void> {
    const key = `${this.host.src} ${value}`;
    if (this.#askedValues.has(key)) return;
    this.#askedValues.add(key);
    // The fields that the URL names may be yet to get their values.
    await new Promise((resolve) => setTimeout(resolve));
    const options = await this.#fetch(this.#urlFor('', value)).catch(() => []);
    const found = options.find((option) => option.value === value);
    if (!found) return;
    this.hooks.onLabel(found);
    this.host.dispatchEvent(new Event(RELABELLED, { bubbles: true }));
  }

  /** Whether `event` is the user's change to a field that the URL names. */
  #isChangeOfContext({ target, type }: Event): boolean {
    if (!this.#names.some((name) => this.#controlsNamed(name).includes(target as Control))) return false;
    const before = this.#context;
    this.#context = this.#urlFor('', '');
    // The `change` that follows an `input` is the same edit.
    return type === 'input' || before !== this.#context;
  }

  get #names(): string[] {
    return [...this.host.src.matchAll(PLACEHOLDER)]
      .map(([, name]) => name)
      .filter((name) => !/^(query|value)$/.test(name));
  }

  /** A name is looked for beside the combobox first, as in its own row, and then further out. */
  #controlsNamed(name: string): Control[] {
    const { form, name: own } = this.host;
    const scope = (form ?? this.host.getRootNode()) as ParentNode;
    const path = parseName(own);
    for (let end = Math.max(0, path.length - 1); end >= 0; end--) {
      const whole = [...path.slice(0, end), ...parseName(name)];
      const names = [formatName(whole), formatName(whole, 'brackets')].map((text) => `[name="${CSS.escape(text)}"]`);
      const found = [...memberOf(scope, 'querySelectorAll').call(scope, names.join())] as Control[];
      if (found.length) return found;
    }
    return [];
  }

  #urlFor(query: string, value: string): string {
    return this.host.src.replace(PLACEHOLDER, (_, name: string) => {
      const given =
        name === 'query' ? [query] : name === 'value' ? [value] : this.#controlsNamed(name).flatMap(entriesOf);
      return encodeURIComponent(
        given
          .map(toText)
          .join()
          .replace(/\p{Surrogate}/gu, ''),
      );
    });
  }

  async #fetch(url: string, signal?: AbortSignal): Promise<Option[]> {
    const { baseURI, itemsKey, valueKey, labelKey } = this.host;
    if (new URL(url, baseURI).origin !== location.origin)
      throw this.#mistake("Its src must be on the page's own origin.");
    const response = await fetch(new URL(url, baseURI), {
      signal,
      mode: 'same-origin',
      headers: { Accept: 'application/json' },
    });
    if (!response.ok) throw new Error(`${response.url} answered with the status ${response.status}.`);
    const reply: unknown = await response.json().catch((error: unknown) => {
      throw error instanceof SyntaxError ? this.#mistake('Its src does not answer with JSON.') : error;
    });
    const items = itemsKey ? valueAt(reply, itemsKey.split('.')) : reply;
    if (!Array.isArray(items))
      throw this.#mistake(`The reply has no list${itemsKey && ` at "${itemsKey}"`}. Set items-key${keysIn(reply)}.`);
    const read = (item: unknown, key: string, attribute: string) => {
      const found = isFields(item) ? valueAt(item, key.split('.')) : item;
      if (/string|number|boolean/.test(typeof found)) return String(found);
      throw this.#mistake(`An item of the reply has no "${key}". Set ${attribute}${keysIn(item)}.`);
    };
    return items.map((item) =>
      toOption({ value: read(item, valueKey, 'value-key'), label: read(item, labelKey, 'label-key') }),
    );
  }

  #mistake(problem: string): SourceMistake {
    if (problem !== this.#reported) reportMistake(this.host, problem);
    return new SourceMistake((this.#reported = problem));
  }
}

const keysIn = (value: unknown) => (isFields(value) ? ` to one of: ${Object.keys(value).join(', ')}` : '');
