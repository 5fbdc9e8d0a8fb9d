export { MtButton } from './mt-button.ts';
export { MtChip } from './mt-chip.ts';
export { MtIconButton } from './mt-icon-button.ts';
export { MtToggle } from './mt-toggle.ts';
