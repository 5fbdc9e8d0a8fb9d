export { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
export { define } from './define.ts';
export { MtElement } from './element.ts';
export { reflected } from './reflected.ts';
export { token } from './styles.ts';
