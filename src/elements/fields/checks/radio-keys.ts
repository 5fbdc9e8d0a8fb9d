import { isRtl } from '../../../controls/dom.ts';
import { createListControl, type ListControl } from '../../../controls/list.ts';

/** The arrow keys of radios: each moves to the next enabled one and chooses it, round and round. */
export function createRadioKeys<Radio extends HTMLElement & { disabled: boolean }>(
  host: Element,
  getRadios: () => Radio[],
): ListControl {
  return createListControl({
    getItems: getRadios,
    getIndex: () => getRadios().findIndex((radio) => radio.matches(':focus')),
    setIndex(index) {
      const radio = getRadios()[index];
      radio.focus();
      radio.click();
    },
    isItemDisabled: (radio) => radio.matches(':disabled'),
    keys: { first: [], last: [], next: ['ArrowDown', 'ArrowRight'], prev: ['ArrowUp', 'ArrowLeft'] },
    loop: true,
    rtl: () => isRtl(host),
  });
}
