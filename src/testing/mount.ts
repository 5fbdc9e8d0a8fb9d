import { defineComponent, type DefineComponentOptions } from '../component/authoring/define-component.ts';
import { ComponentError } from '../component/errors.ts';
import { raw } from '../component/template/directives.ts';
import { writeAttribute } from '../component/template/spread.ts';
import { createId } from '../controls/ids.ts';
import { within, type QueryScope } from './queries.ts';
import { flush } from './waiting.ts';

type Attributes = Record<string, string | number | boolean | null>;

export interface MountOptions {
  /** Assigned before the element is connected. */
  props?: Record<string, unknown>;
  attrs?: Attributes;
  /** The markup of its children. */
  html?: string;
  /** Default `document.body`. */
  container?: ParentNode;
}

export interface Fixture<T extends HTMLElement = HTMLElement> extends QueryScope {
  element: T;
  shadow: ShadowRoot | null;
  /** Sets an attribute, or removes it for `false` and `null`, and waits for the render. */
  attr(name: string, value: Attributes[string]): Promise<void>;
  attrs(attributes: Attributes): Promise<void>;
  /** Runs an action, and waits for the renders that it causes. */
  act(action: () => unknown): Promise<void>;
  flush(): Promise<void>;
  /** Removes the element. Its cleanups have run once this resolves. */
  destroy(): Promise<void>;
}

type Inline<Props> = Omit<DefineComponentOptions<Props>, 'tag'>;

const mounted = new Set<Element>();

function tagFor<Props extends object>(subject: string | Inline<Props> | Inline<Props>['setup']): string {
  if (typeof subject !== 'string') {
    const options = typeof subject === 'function' ? { setup: subject } : subject;
    return defineComponent<Props>({ ...options, tag: createId('test-component') });
  }
  if (/^[a-z][a-z\d]*$/.test(subject) || customElements.get(subject)) return subject;
  throw new ComponentError('unknown', 'No such element is defined', {
    tag: subject,
    suggestion: 'Import its module first, or stand in for it with mock()',
  });
}

/** Puts an element on the page until `cleanup()`: one by its tag, or a component from its setup or its options. */
export function mount<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  options?: MountOptions,
): Promise<Fixture<HTMLElementTagNameMap[Tag]>>;
export function mount<T extends HTMLElement = HTMLElement, Props extends object = Record<never, never>>(
  subject: string | Inline<Props> | Inline<Props>['setup'],
  options?: MountOptions,
): Promise<Fixture<T>>;
export async function mount(
  subject: string | Inline<object> | Inline<object>['setup'],
  { props, attrs = {}, html, container = document.body }: MountOptions = {},
): Promise<Fixture> {
  const element = document.createElement(tagFor(subject));
  const write = (attributes: Attributes) => {
    for (const [name, value] of Object.entries(attributes)) writeAttribute(element, name, value);
  };
  const act = async (action: () => unknown) => {
    await action();
    await flush();
  };
  write(attrs);
  if (html) element.innerHTML = html;
  mounted.add(Object.assign(element, props));
  await act(() => container.append(element));
  return {
    ...within(element),
    element,
    shadow: element.shadowRoot,
    attr: (name, value) => act(() => write({ [name]: value })),
    attrs: (attributes) => act(() => write(attributes)),
    act,
    flush,
    destroy: () => act(() => mounted.delete(element) && element.remove()),
  };
}

/** Defines a stand-in for a tag, unless that is defined. It shows this markup, or else its children. */
export function mock(tag: string, template = '<slot></slot>'): void {
  if (!customElements.get(tag)) defineComponent({ tag, setup: () => raw(template) });
}

/** Removes everything that `mount` put on the page. */
export async function cleanup(): Promise<void> {
  for (const element of mounted) element.remove();
  mounted.clear();
  await flush();
}

/** Cleans up after every test: `install(afterEach)`. */
export function install(afterEach: (hook: () => Promise<void>) => unknown): void {
  afterEach(cleanup);
}
