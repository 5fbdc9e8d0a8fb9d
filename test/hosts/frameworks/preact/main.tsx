import { useSignal } from '@preact/signals';
import { mountView, typedSubmit } from 'mortise/frameworks';
import { render } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import * as model from '../model';

function Bound() {
  const values = useSignal(model.start);
  const isLocked = useSignal(false);
  const set = (patch: Partial<model.Values>) => (values.value = { ...values.value, ...patch });
  return (
    <form id="bound">
      <mt-input
        label="Name"
        name="name"
        value={values.value.name}
        onInput={(event) => set({ name: event.currentTarget.value })}
      />
      <mt-textarea
        label="Notes"
        name="notes"
        value={values.value.notes}
        onInput={(event) => set({ notes: event.currentTarget.value })}
      />
      <mt-number
        label="Seats"
        name="seats"
        value={values.value.seats}
        onInput={(event) => set({ seats: event.currentTarget.valueAsNumber })}
      />
      <mt-slider
        label="Volume"
        name="volume"
        value={values.value.volume}
        onInput={(event) => set({ volume: event.currentTarget.valueAsNumber })}
      />
      <mt-checkbox
        label="News"
        name="news"
        checked={values.value.news}
        onChange={(event) => set({ news: event.currentTarget.checked })}
      />
      <mt-switch
        label="Alerts"
        name="alerts"
        checked={values.value.alerts}
        onChange={(event) => set({ alerts: event.currentTarget.checked })}
      />
      <mt-select
        label="Plan"
        name="plan"
        value={values.value.plan}
        onInput={(event) => set({ plan: String(event.currentTarget.value) })}
      >
        {model.plans.map((plan) => (
          <option key={plan}>{plan}</option>
        ))}
      </mt-select>
      <mt-combobox
        label="City"
        name="city"
        options={model.cities}
        value={values.value.city}
        onInput={(event) => set({ city: String(event.currentTarget.value) })}
      />
      <mt-radio-group
        label="Size"
        name="size"
        options={model.sizes}
        value={values.value.size}
        onInput={(event) => set({ size: event.currentTarget.value })}
      />
      <mt-checkbox-group
        label="Toppings"
        name="toppings"
        options={model.toppings}
        value={values.value.toppings}
        onInput={(event) => set({ toppings: event.currentTarget.value })}
      />
      {['left', 'right'].map((side) => (
        <mt-radio
          key={side}
          label={side}
          name="side"
          value={side}
          checked={values.value.side === side}
          onChange={() => set({ side })}
        />
      ))}
      <mt-input
        label="Code"
        defaultValue="A1"
        disabled={isLocked.value}
        readonly={isLocked.value}
        show-count={isLocked.value}
        maxlength={values.value.seats}
      />
      <mt-button type="button" onClick={() => set(model.filled)}>
        Fill
      </mt-button>
      <mt-button type="button" onClick={() => (isLocked.value = !isLocked.value)}>
        Lock
      </mt-button>
      <output>{JSON.stringify(values.value)}</output>
    </form>
  );
}

function Signup() {
  const result = useSignal('');
  return (
    <mt-form
      schema={model.signup}
      onmt-submit={typedSubmit(model.signup, (output) => (result.value = model.describe(output)))}
    >
      <form id="signup">
        <mt-input label="Email" name="email" />
        <mt-input label="Age" name="age" />
        <mt-button>Sign up</mt-button>
        <output>{result.value}</output>
      </form>
    </mt-form>
  );
}

function Todos() {
  const result = useSignal('');
  return (
    <mt-form
      store={model.list}
      onmt-submit={typedSubmit(
        model.list.schema,
        ({ todos }) => (result.value = todos.map(({ label }) => label).join()),
      )}
    >
      <form id="todos">
        <ul>
          {model.rows.value.map((row, index) => (
            <li key={row}>
              <mt-input label="Todo" name={`todos.${index}.label`} />
              <mt-button type="button" onClick={() => model.raiseRow(index)}>
                Up
              </mt-button>
              <mt-button type="button" onClick={() => model.removeRow(index)}>
                Remove
              </mt-button>
            </li>
          ))}
        </ul>
        <mt-button type="button" onClick={model.addRow}>
          Add
        </mt-button>
        <mt-button>Save</mt-button>
        <output>{result.value}</output>
      </form>
    </mt-form>
  );
}

function Question() {
  const isOpen = useSignal(false);
  const answer = useSignal('');
  return (
    <div id="question">
      <mt-button onClick={() => (isOpen.value = true)}>Ask</mt-button>
      <mt-dialog
        heading="Sure?"
        open={isOpen.value}
        onmt-close={({ detail }) => {
          isOpen.value = false;
          answer.value = detail.returnValue || detail.reason;
        }}
      >
        <mt-button data-close="" value="yes">
          Yes
        </mt-button>
      </mt-dialog>
      <output>{answer.value}</output>
    </div>
  );
}

function User({ params, searchParams }: model.UserProps) {
  useLayoutEffect(model.countView, []);
  return (
    <h1>
      User {params.id}: {searchParams.tab}
    </h1>
  );
}

const router = model.routerWith(
  mountView((container, props) => {
    const View = () => <User {...props.value} />;
    render(<View />, container);
    return () => render(null, container);
  }),
);

const App = () => (
  <mt-router router={router}>
    <Bound />
    <Signup />
    <Todos />
    <Question />
    <a href="#/">Home</a> <a href="#/users/7">Profile</a> <a href="#/users/7?tab=likes">Likes</a>
    <mt-outlet />
  </mt-router>
);

render(<App />, document.querySelector('main')!);
