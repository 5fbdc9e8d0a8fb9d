import { mountView, typedSubmit } from 'mortise/frameworks';
import { useSignal } from 'mortise/react';
import { StrictMode, useEffect, useState, type ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as model from '../model';

function Bound() {
  const [values, setValues] = useState(model.start);
  const [isLocked, setIsLocked] = useState(false);
  const set = (patch: Partial<model.Values>) => setValues((before) => ({ ...before, ...patch }));
  return (
    <form id="bound">
      <mt-input
        label="Name"
        name="name"
        value={values.name}
        onInput={(event) => set({ name: event.currentTarget.value })}
      />
      <mt-textarea
        label="Notes"
        name="notes"
        value={values.notes}
        onInput={(event) => set({ notes: event.currentTarget.value })}
      />
      <mt-number
        label="Seats"
        name="seats"
        value={values.seats}
        onInput={(event) => set({ seats: event.currentTarget.valueAsNumber })}
      />
      <mt-slider
        label="Volume"
        name="volume"
        value={values.volume}
        onInput={(event) => set({ volume: event.currentTarget.valueAsNumber })}
      />
      <mt-checkbox
        label="News"
        name="news"
        checked={values.news}
        onChange={(event) => set({ news: event.currentTarget.checked })}
      />
      <mt-switch
        label="Alerts"
        name="alerts"
        checked={values.alerts}
        onChange={(event) => set({ alerts: event.currentTarget.checked })}
      />
      <mt-select
        label="Plan"
        name="plan"
        value={values.plan}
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
        value={values.city}
        onInput={(event) => set({ city: String(event.currentTarget.value) })}
      />
      <mt-radio-group
        label="Size"
        name="size"
        options={model.sizes}
        value={values.size}
        onInput={(event) => set({ size: event.currentTarget.value })}
      />
      <mt-checkbox-group
        label="Toppings"
        name="toppings"
        options={model.toppings}
        value={values.toppings}
        onInput={(event) => set({ toppings: event.currentTarget.value })}
      />
      {['left', 'right'].map((side) => (
        <mt-radio
          key={side}
          label={side}
          name="side"
          value={side}
          checked={values.side === side}
          onChange={() => set({ side })}
        />
      ))}
      <mt-input
        label="Code"
        defaultValue="A1"
        disabled={isLocked}
        readonly={isLocked}
        show-count={isLocked}
        maxlength={values.seats}
      />
      <mt-button type="button" onClick={() => set(model.filled)}>
        Fill
      </mt-button>
      <mt-button type="button" onClick={() => setIsLocked(!isLocked)}>
        Lock
      </mt-button>
      <output>{JSON.stringify(values)}</output>
    </form>
  );
}

function Signup() {
  const [result, setResult] = useState('');
  return (
    <mt-form
      schema={model.signup}
      onmt-submit={typedSubmit(model.signup, (output) => setResult(model.describe(output)))}
    >
      <form id="signup">
        <mt-input label="Email" name="email" />
        <mt-input label="Age" name="age" />
        <mt-button>Sign up</mt-button>
        <output>{result}</output>
      </form>
    </mt-form>
  );
}

function Todos() {
  const rows = useSignal(model.rows);
  const [result, setResult] = useState('');
  return (
    <mt-form
      store={model.list}
      onmt-submit={typedSubmit(model.list.schema, ({ todos }) => setResult(todos.map(({ label }) => label).join()))}
    >
      <form id="todos">
        <ul>
          {rows.map((row, index) => (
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
        <output>{result}</output>
      </form>
    </mt-form>
  );
}

function Question() {
  const [isOpen, setIsOpen] = useState(false);
  const [answer, setAnswer] = useState('');
  return (
    <div id="question">
      <mt-button onClick={() => setIsOpen(true)}>Ask</mt-button>
      <mt-dialog
        heading="Sure?"
        open={isOpen}
        onmt-close={({ detail }) => {
          setIsOpen(false);
          setAnswer(detail.returnValue || detail.reason);
        }}
      >
        <mt-button data-close="" value="yes">
          Yes
        </mt-button>
      </mt-dialog>
      <output>{answer}</output>
    </div>
  );
}

function User({ params, searchParams }: model.UserProps) {
  useEffect(model.countView, []);
  return (
    <h1>
      User {params.id}: {searchParams.tab}
    </h1>
  );
}

const view = <Props extends object>(Page: ComponentType<Props>) =>
  mountView<Props>((container, props) => {
    const root = createRoot(container);
    const View = () => <Page {...useSignal(props)} />;
    flushSync(() => root.render(<View />));
    return () => root.unmount();
  });

const router = model.routerWith(view(User));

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

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
