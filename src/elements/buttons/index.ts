export { MtButton } from './mt-button.ts';
