export type { AriaValue } from './aria.ts';
export type { CheckableChangePayload, CheckableFieldControl, CheckableFieldOptions } from './checkable.ts';
export { createChoiceField, type ChoiceField, type ChoiceFieldOptions } from './choice-field.ts';
export type { Assistive, FieldControl, FieldOptions, ValidationTrigger } from './field.ts';
export { createId } from './ids.ts';
export {
  createListControl,
  type ListControl,
  type ListControlResult,
  type ListKeyAction,
  type ListKeys,
  type ListNavigationOptions,
} from './list.ts';
export { observeIntersection, observeMedia, observeResize } from './observe.ts';
export type {
  OverlayCloseDetail,
  OverlayCloseReason,
  OverlayControl,
  OverlayOpenDetail,
  OverlayOpenReason,
  OverlayOptions,
} from './overlay.ts';
export {
  createCheckableFieldControl,
  createOverlayControl,
  createPopupListControl,
  createTextField,
  syncAria,
} from './owned.ts';
export type { PopupListAria, PopupListControl, PopupListOptions } from './popup-list.ts';
export {
  createPressControl,
  type PressControl,
  type PressDevice,
  type PressOptions,
  type PressTrigger,
} from './press.ts';
export { createSelectionControl, type SelectionControl, type SelectionOptions } from './selection.ts';
export { createSliderControl, type SliderControl, type SliderOptions } from './slider.ts';
export type { Source } from './source.ts';
export { createSpinnerControl, type SpinnerControl, type SpinnerOptions } from './spinner.ts';
export {
  createSwipeControl,
  type SwipeAxis,
  type SwipeControl,
  type SwipeControlDetail,
  type SwipeOptions,
} from './swipe.ts';
export type { TextField, TextFieldOptions } from './text-field.ts';
