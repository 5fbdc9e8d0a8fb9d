// Each line that ends in "wrong" must fail the type check, and no other. Angular checks a custom
// element's events and references, but not what is bound to it, so "dangerous" passes.
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import 'mortise';

@Component({
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <mt-button #button variant="dangerous" [size]="7" />
    <mt-dialog (mt-close)="($event.detail.reason)" />
    <mt-dialog (mt-close)="($event.detail.index)" /><!-- wrong -->
    <b (click)="button.variant = 'dangerous'"></b><!-- wrong -->
  `,
})
export class Wrong {}
