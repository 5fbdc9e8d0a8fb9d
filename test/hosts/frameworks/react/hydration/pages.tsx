import { typedSubmit } from 'mortise/frameworks';
import { useAfterHydration, useSignal } from 'mortise/react';
import { createElement, useEffect, useState, type ReactNode } from 'react';
import { createForm, getField } from 'mortise/form';
import * as v from 'valibot';

const html = (__html: string) => ({ dangerouslySetInnerHTML: { __html } });
const text = { type: 'string' };
const jsonSchema = {
  type: 'object',
  required: ['email', 'code'],
  properties: {
    email: { ...text, format: 'email' },
    code: text,
    city: text,
    tags: { type: 'array', items: text, minItems: 1 },
  },
};

/** The elements that change the markup around or inside them. */
const changing = (
  <mt-router history="hash">
    <a href="#/">Home</a>
    <mt-outlet />
    <mt-route path="/">
      <template {...html('<h1>Start</h1>')} />
    </mt-route>
    <mt-form>
      <script type="application/json" {...html(JSON.stringify(jsonSchema))} />
      <form>
        <mt-error-summary />
        <mt-input label="Email" name="email" />
        <mt-field label="Code" hint="On the ticket">
          <input name="code" />
        </mt-field>
        <mt-field-array name="tags">
          <template {...html('<mt-input label="Tag" name=""></mt-input>')} />
          <button data-action="insert">Add</button>
        </mt-field-array>
        <mt-fields />
        <mt-button>
          <mt-icon icon="check" slot="prefix" /> Send
        </mt-button>
        <mt-icon-button type="submit" label="Go">
          <mt-icon icon="check" />
        </mt-icon-button>
      </form>
      <mt-query-sync on="submit" />
      <mt-leave-guard disabled />
      <mt-draft storage-key="all" />
    </mt-form>
    <mt-label for="volume">Volume</mt-label>
    <mt-slider id="volume" />
    <mt-calendar label="Day" />
    <mt-date-picker label="Due" />
    <mt-steps>
      <mt-step heading="First">One</mt-step>
      <mt-step heading="Second">Two</mt-step>
    </mt-steps>
    <mt-card curved>Curved</mt-card>
    <mt-tabs>
      <button slot="tab">One</button>
      <p slot="panel">First</p>
    </mt-tabs>
    {(['dialog', 'drawer', 'popover', 'tooltip', 'toast'] as const).map((name) => (
      <div key={name}>
        <button id={name}>{name}</button>
        {createElement(`mt-${name}`, { for: name }, `In the ${name}`)}
      </div>
    ))}
    <button id="menu">menu</button>
    <mt-menu for="menu">
      <mt-menu-item>
        More
        <mt-menu slot="submenu">
          <mt-menu-item>Copy</mt-menu-item>
        </mt-menu>
      </mt-menu-item>
    </mt-menu>
  </mt-router>
);

const options = ['a', 'b'].map((name) => <option key={name}>{name}</option>);
const BOXES = 'badge card column controls details grid heading row section stack tag text toggle chip'.split(' ');
const EMPTY = 'avatar coverart divider image progress spacer spinner'.split(' ');

/** The elements that keep to their shadow roots, and so need nothing. */
const contained = (
  <form>
    <mt-input label="Name" name="name" value="Ada" show-count clearable={false} />
    <mt-textarea label="Notes" value="Hi" />
    <mt-number label="Seats" value={2} min={1} />
    <mt-slider label="Level" />
    <mt-file label="Photo" />
    <mt-checkbox checked>News</mt-checkbox>
    <mt-switch checked={false}>Alerts</mt-switch>
    <mt-select label="Plan" value="b">
      {options}
    </mt-select>
    <mt-combobox label="Town">{options}</mt-combobox>
    <mt-listbox label="List">{options}</mt-listbox>
    <mt-checkbox-group label="Extras">{options}</mt-checkbox-group>
    <mt-radio-group label="Side" value="left">
      <mt-radio value="left">Left</mt-radio>
    </mt-radio-group>
    <mt-accordion>
      <mt-accordion-item heading="More" open>
        Text
      </mt-accordion-item>
    </mt-accordion>
    <mt-button type="button">
      <mt-icon icon="check" /> Plain
    </mt-button>
    {BOXES.map((name) => createElement(`mt-${name}`, { key: name }, <b>{name}</b>))}
    {EMPTY.map((name) => createElement(`mt-${name}`, { key: name }))}
  </form>
);

function Deferred({ children }: { children: ReactNode }) {
  return <div {...useAfterHydration()}>{children}</div>;
}

const store = createForm({ schema: v.object({ name: v.string(), age: v.number() }), initialInput: { age: 36 } });

function Live() {
  const [result, setResult] = useState('');
  const age = useSignal(getField(store, { path: ['age'] }).input);
  const submit = typedSubmit(store.schema, async (output) => {
    await fetch('/slow');
    setResult(JSON.stringify(output));
  });
  return (
    <mt-form {...useAfterHydration({ store, 'onmt-submit': submit })}>
      <form>
        <mt-input label="Name" name="name" />
        <mt-input label="Age" name="age" />
        <mt-input label="Code" {...useAfterHydration({ defaultValue: 'A1' })} />
        <mt-button>Send</mt-button>
        <p>Age {age}</p>
        <output>{result}</output>
      </form>
    </mt-form>
  );
}

const PAGES: Record<string, ReactNode> = {
  '/all': (
    <Deferred>
      {changing}
      {contained}
    </Deferred>
  ),
  '/contained': contained,
  '/undeferred': changing,
  '/live': <Live />,
};

export function Page({ path }: { path: string }) {
  useEffect(() => void (document.body.dataset.hydrated = ''), []);
  return PAGES[path];
}
