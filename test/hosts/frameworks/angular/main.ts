import {
  ApplicationRef,
  Component,
  createComponent,
  CUSTOM_ELEMENTS_SCHEMA,
  DestroyRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import type { CloseDetail } from 'mortise';
import { mountView, typedSubmit } from 'mortise/frameworks';
import { Observable } from 'rxjs';
import * as model from '../model';
import { MtChecked, MtNumeric } from './accessors';

@Component({ template: '<h1>User {{ route().params.id }}: {{ route().searchParams.tab }}</h1>' })
class User {
  readonly route = input.required<model.UserProps>();

  constructor() {
    inject(DestroyRef).onDestroy(model.countView());
  }
}

@Component({
  selector: 'main',
  imports: [ReactiveFormsModule, MtChecked, MtNumeric],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './app.html',
})
class App {
  readonly #app = inject(ApplicationRef);
  readonly model = model;

  readonly bound = inject(NonNullableFormBuilder).group({ ...model.start, toppings: [model.start.toppings] });
  readonly values = toSignal(this.bound.valueChanges, { initialValue: model.start });
  readonly json = JSON.stringify;
  readonly isLocked = signal(false);

  readonly signedUp = signal('');
  readonly signUp = typedSubmit(model.signup, (output) => this.signedUp.set(model.describe(output)));

  readonly rows = toSignal(new Observable<string[]>((observer) => model.rows.subscribe((ids) => observer.next(ids))));
  readonly saved = signal('');
  readonly save = typedSubmit(model.list.schema, ({ todos }) => this.saved.set(todos.map(({ label }) => label).join()));

  readonly isOpen = signal(false);
  readonly answer = signal('');

  readonly router = model.routerWith(
    mountView((hostElement, props) => {
      const view = createComponent(User, { environmentInjector: this.#app.injector, hostElement });
      const stop = props.subscribe((route) => view.setInput('route', route));
      this.#app.attachView(view.hostView);
      view.changeDetectorRef.detectChanges();
      return () => {
        stop();
        view.destroy();
      };
    }),
  );

  close({ returnValue, reason }: CloseDetail) {
    this.isOpen.set(false);
    this.answer.set(returnValue || reason);
  }
}

void bootstrapApplication(App);
