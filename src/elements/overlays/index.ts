export type { Placement } from './anchor.ts';
export { confirmDialog, MtDialog, type ConfirmOptions } from './mt-dialog.ts';
export { MtDrawer } from './mt-drawer.ts';
export { MtMenuItem } from './mt-menu-item.ts';
export { MtMenu, type SelectDetail } from './mt-menu.ts';
export { MtPopover } from './mt-popover.ts';
export { MtToast, toast, type ToastOptions } from './mt-toast.ts';
export { MtTooltip } from './mt-tooltip.ts';
export type { CloseDetail } from './overlay.ts';
