<script lang="ts">
  import { mountView, typedSubmit } from 'mortise/frameworks';
  import { mount, unmount } from 'svelte';
  import * as model from '../model';
  import User from './User.svelte';

  let values = $state({ ...model.start });
  let isLocked = $state(false);

  let signedUp = $state('');
  const signUp = typedSubmit(model.signup, (output) => (signedUp = model.describe(output)));

  const { rows } = model;
  let saved = $state('');
  const save = typedSubmit(model.list.schema, ({ todos }) => (saved = todos.map(({ label }) => label).join()));

  let isOpen = $state(false);
  let answer = $state('');

  const router = model.routerWith(
    mountView((target, route) => {
      const view = mount(User, { target, props: { route } });
      return () => void unmount(view);
    }),
  );
</script>

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<mt-router {router}>
  <form id="bound">
    <mt-input
      label="Name"
      name="name"
      value={values.name}
      oninput={(event) => (values.name = event.currentTarget.value)}
    ></mt-input>
    <mt-textarea
      label="Notes"
      name="notes"
      value={values.notes}
      oninput={(event) => (values.notes = event.currentTarget.value)}
    ></mt-textarea>
    <mt-number
      label="Seats"
      name="seats"
      value={values.seats}
      oninput={(event) => (values.seats = event.currentTarget.valueAsNumber)}
    ></mt-number>
    <mt-slider
      label="Volume"
      name="volume"
      value={values.volume}
      oninput={(event) => (values.volume = event.currentTarget.valueAsNumber)}
    ></mt-slider>
    <mt-checkbox
      label="News"
      name="news"
      checked={values.news}
      onchange={(event) => (values.news = event.currentTarget.checked)}
    ></mt-checkbox>
    <mt-switch
      label="Alerts"
      name="alerts"
      checked={values.alerts}
      onchange={(event) => (values.alerts = event.currentTarget.checked)}
    ></mt-switch>
    <mt-select
      label="Plan"
      name="plan"
      value={values.plan}
      oninput={(event) => (values.plan = String(event.currentTarget.value))}
    >
      {#each model.plans as plan (plan)}<option>{plan}</option>{/each}
    </mt-select>
    <mt-combobox
      label="City"
      name="city"
      options={model.cities}
      value={values.city}
      oninput={(event) => (values.city = String(event.currentTarget.value))}
    ></mt-combobox>
    <mt-radio-group
      label="Size"
      name="size"
      options={model.sizes}
      value={values.size}
      oninput={(event) => (values.size = event.currentTarget.value)}
    ></mt-radio-group>
    <mt-checkbox-group
      label="Toppings"
      name="toppings"
      options={model.toppings}
      value={values.toppings}
      oninput={(event) => (values.toppings = event.currentTarget.value)}
    ></mt-checkbox-group>
    {#each ['left', 'right'] as side (side)}
      <mt-radio label={side} name="side" value={side} checked={values.side === side} onchange={() => (values.side = side)}
      ></mt-radio>
    {/each}
    <mt-input
      label="Code"
      defaultValue="A1"
      disabled={isLocked}
      readonly={isLocked}
      show-count={isLocked}
      maxlength={values.seats}
    ></mt-input>
    <mt-button type="button" onclick={() => (values = { ...model.filled })}>Fill</mt-button>
    <mt-button type="button" onclick={() => (isLocked = !isLocked)}>Lock</mt-button>
    <output>{JSON.stringify(values)}</output>
  </form>

  <mt-form schema={model.signup} onmt-submit={signUp}>
    <form id="signup">
      <mt-input label="Email" name="email"></mt-input>
      <mt-input label="Age" name="age"></mt-input>
      <mt-button>Sign up</mt-button>
      <output>{signedUp}</output>
    </form>
  </mt-form>

  <mt-form store={model.list} onmt-submit={save}>
    <form id="todos">
      <ul>
        {#each $rows as row, index (row)}
          <li>
            <mt-input label="Todo" name="todos.{index}.label"></mt-input>
            <mt-button type="button" onclick={() => model.raiseRow(index)}>Up</mt-button>
            <mt-button type="button" onclick={() => model.removeRow(index)}>Remove</mt-button>
          </li>
        {/each}
      </ul>
      <mt-button type="button" onclick={model.addRow}>Add</mt-button>
      <mt-button>Save</mt-button>
      <output>{saved}</output>
    </form>
  </mt-form>

  <div id="question">
    <mt-button onclick={() => (isOpen = true)}>Ask</mt-button>
    <mt-dialog
      heading="Sure?"
      open={isOpen}
      onmt-close={({ detail }) => {
        isOpen = false;
        answer = detail.returnValue || detail.reason;
      }}
    >
      <mt-button data-close value="yes">Yes</mt-button>
    </mt-dialog>
    <output>{answer}</output>
  </div>

  <a href="#/">Home</a> <a href="#/users/7">Profile</a> <a href="#/users/7?tab=likes">Likes</a>
  <mt-outlet></mt-outlet>
</mt-router>
