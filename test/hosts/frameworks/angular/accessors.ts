// Angular's own accessors, under the kit's tags. Any other field takes `ngDefaultControl`.
import { Directive } from '@angular/core';
import { CheckboxControlValueAccessor, NG_VALUE_ACCESSOR, NumberValueAccessor } from '@angular/forms';

@Directive({
  selector: 'mt-checkbox[formControlName], mt-switch[formControlName]',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: MtChecked, multi: true }],
})
export class MtChecked extends CheckboxControlValueAccessor {}

@Directive({
  selector: 'mt-number[formControlName], mt-slider[formControlName]',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: MtNumeric, multi: true }],
})
export class MtNumeric extends NumberValueAccessor {}
