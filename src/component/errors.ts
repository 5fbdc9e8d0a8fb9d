type ComponentErrorKind = 'definition' | 'lifecycle' | 'property' | 'event' | 'render' | 'binding' | 'unknown';

export interface ErrorContext {
  tag?: string;
  property?: string;
  /** How to mend it. */
  suggestion?: string;
  cause?: unknown;
}

const sentence = (text?: string) => (text ? text.replace(/[^.!?]$/, '$&.') : '');

/** An author's mistake. Its message names the tag and suggests a mend, and both are properties too. */
export class ComponentError extends Error {
  override readonly name = 'ComponentError';
  readonly tag?: string;
  readonly property?: string;
  readonly suggestion?: string;

  constructor(
    readonly kind: ComponentErrorKind,
    problem: string,
    { tag, property, suggestion, ...options }: ErrorContext = {},
  ) {
    const place = [tag && `<${tag}>`, property].filter(Boolean).join(' ');
    super(`${place && `${place}: `}${sentence(problem)} ${sentence(suggestion)}`.trim(), options);
    Object.assign(this, { tag, property, suggestion });
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function log(kind: ComponentErrorKind, problem: string, context?: ErrorContext): ComponentError {
  const error = new ComponentError(kind, problem, context);
  console[kind === 'unknown' ? 'warn' : 'error'](error);
  return error;
}

// Each of these writes an error to the console and returns it. None throws.
type Logger = (problem: string, context?: ErrorContext) => ComponentError;

export const propertyError: Logger = (problem, context) => log('property', problem, context);
export const eventError: Logger = (problem, context) => log('event', problem, context);
export const renderError: Logger = (problem, context) => log('render', problem, context);
export const bindingError: Logger = (problem, context) => log('binding', problem, context);

export const unknownComponentError = (tag: string, suggestion?: string): ComponentError =>
  log('unknown', 'No such element is defined', { tag, suggestion });
