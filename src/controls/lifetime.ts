/** What a control needs of the component whose `setup` makes it. */
export interface Lifetime {
  /** Runs after the first render, or in a microtask if that is over. */
  onMount: (action: () => void) => void;
  onEnd: (stop: () => void) => void;
}

/** `mortise/component` sets this while a component's code runs. */
export const running: { lifetime?: Lifetime } = {};
