import { reportMistake } from '../../../component/report.ts';
import { isOnServer } from '../../../component/server.ts';
import { elementById } from '../../schema-source.ts';

/** An attribute that holds JSON, or the `#id` of a script that does, so that any template can print data. */
export class AttributeJson {
  #text?: string | null;

  /** `retry` is called when a script that the parser had yet to reach may be there. */
  constructor(
    readonly host: Element,
    readonly name: string,
    readonly retry: () => void,
  ) {}

  /** Sets a property of the host, if the attribute has changed. A value that it refuses is reported. */
  applyTo(property: string): void {
    const change = this.#takeChange();
    try {
      if (change) Reflect.set(this.host, property, change.value);
    } catch (error) {
      reportMistake(this.host, error);
    }
  }

  /** The value, if that is another than when this was last asked. A mistake is reported once, and gives none. */
  #takeChange(): { value: unknown } | undefined {
    const attribute = isOnServer ? null : this.host.getAttribute(this.name);
    const script = attribute?.startsWith('#') ? elementById(this.host, attribute) : undefined;
    if (script !== undefined && !script?.nextSibling && document.readyState === 'loading')
      return void document.addEventListener('DOMContentLoaded', this.retry, { once: true });
    const text = (script?.textContent ?? attribute)?.trim() || null;
    if (text === (this.#text ?? null)) return undefined;
    this.#text = text;
    try {
      return { value: text === null ? undefined : (JSON.parse(text) as unknown) };
    } catch (error) {
      const problem =
        script === null
          ? `names no element. Add <script type="application/json" id="${attribute!.slice(1)}">`
          : `is not valid JSON: ${(error as Error).message}. Mend its text`;
      reportMistake(this.host, `Its ${this.name} ${problem}.`);
    }
  }
}
