import 'mortise';

const dialog = document.createElement('mt-dialog');
dialog.addEventListener('mt-close', ({ detail }) => detail.returnValue satisfies string);
// @ts-expect-error -- an overlay that opens has no result
dialog.addEventListener('mt-open', ({ detail }) => detail.returnValue);
document.querySelector('mt-tabs')?.addEventListener('mt-change', ({ detail }) => detail.index satisfies number);
document.body.addEventListener('mt-select', ({ detail }) => detail.item.checked satisfies boolean);
// @ts-expect-error -- not a variant
document.createElement('mt-button').variant = 'dangerous';
