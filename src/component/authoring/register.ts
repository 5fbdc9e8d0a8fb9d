import { ComponentError } from '../errors.ts';

/** Registers an author's element. Unlike the kit's own, it may not silently yield to another. */
export function register(tag: string, element: CustomElementConstructor): void {
  const refuse = (problem: string, suggestion: string, cause?: unknown) =>
    new ComponentError('definition', problem, { tag, suggestion, ...(cause ? { cause } : {}) });
  const invalid = (cause?: unknown) =>
    refuse(
      'This is not a valid tag',
      'Use lower case, start with a letter and include a hyphen, as in "my-card"',
      cause,
    );
  // The server's stand-in for the registry checks nothing.
  if (!/^[a-z][^A-Z\s/>]*$/.test(tag) || !tag?.includes('-')) throw invalid();
  if (customElements.get(tag)) throw refuse('This tag is already defined', 'Choose another, or define it only once');
  try {
    customElements.define(tag, element);
  } catch (error) {
    throw (error as Error).name === 'SyntaxError' ? invalid(error) : error;
  }
}
