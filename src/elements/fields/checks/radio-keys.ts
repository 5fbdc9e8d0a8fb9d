import { asDefaultAction } from '../../../controls/default-action.ts';
import { isRtl } from '../../../controls/dom.ts';
import { createListControl } from '../../../controls/list.ts';

/** The arrow keys of radios: each moves to the next enabled one and chooses it, round and round. */
export function createRadioKeys<Radio extends HTMLElement & { disabled: boolean }>(
  host: Element,
  getRadios: () => Radio[],
): (event: KeyboardEvent) => void {
  const list = createListControl({
    getItems: getRadios,
    getIndex: () => getRadios().findIndex((radio) => radio.matches(':focus')),
    setIndex(index) {
      const radio = getRadios()[index];
      radio.focus();
      radio.click();
    },
    isItemDisabled: (radio) => radio.matches(':disabled') || !radio.checkVisibility({ visibilityProperty: true }),
    keys: { first: [], last: [], next: ['ArrowDown', 'ArrowRight'], prev: ['ArrowUp', 'ArrowLeft'] },
    loop: true,
    rtl: () => isRtl(host),
  });
  return (event) => {
    if (event.key.startsWith('Arrow')) asDefaultAction(event, () => list.handleKeydown(event));
  };
}
