<script setup lang="ts">
import type { CloseDetail } from 'mortise';
import { mountView, typedSubmit } from 'mortise/frameworks';
import { createApp, reactive, ref } from 'vue';
import * as model from '../model';
import { useSignal } from './use-signal';
import User from './User.vue';

const values = reactive({ ...model.start });
const isLocked = ref(false);

const signedUp = ref('');
const signUp = typedSubmit(model.signup, (output) => (signedUp.value = model.describe(output)));

const rows = useSignal(model.rows);
const saved = ref('');
const save = typedSubmit(model.list.schema, ({ todos }) => (saved.value = todos.map(({ label }) => label).join()));

const isOpen = ref(false);
const answer = ref('');
function close({ detail }: CustomEvent<CloseDetail>) {
  isOpen.value = false;
  answer.value = detail.returnValue || detail.reason;
}

const router = model.routerWith(
  mountView((container, route) => {
    const app = createApp(User, { route });
    app.mount(container);
    return () => app.unmount();
  }),
);
</script>

<template>
  <mt-router :router>
    <form id="bound">
      <mt-input v-model="values.name" label="Name" name="name" />
      <mt-textarea v-model="values.notes" label="Notes" name="notes" />
      <mt-number v-model.number="values.seats" label="Seats" name="seats" />
      <mt-slider v-model.number="values.volume" label="Volume" name="volume" />
      <mt-checkbox v-model="values.news" type="checkbox" label="News" name="news" />
      <mt-switch v-model="values.alerts" type="checkbox" label="Alerts" name="alerts" />
      <mt-select v-model="values.plan" label="Plan" name="plan">
        <option v-for="plan in model.plans" :key="plan">{{ plan }}</option>
      </mt-select>
      <mt-combobox v-model="values.city" label="City" name="city" :options="model.cities" />
      <mt-radio-group v-model="values.size" label="Size" name="size" :options="model.sizes" />
      <mt-checkbox-group v-model="values.toppings" label="Toppings" name="toppings" :options="model.toppings" />
      <mt-radio v-model="values.side" type="radio" label="left" name="side" value="left" />
      <mt-radio v-model="values.side" type="radio" label="right" name="side" value="right" />
      <mt-input
        label="Code"
        defaultValue="A1"
        :disabled="isLocked"
        :readonly="isLocked"
        :show-count="isLocked"
        :maxlength="values.seats"
      />
      <mt-button type="button" @click="Object.assign(values, model.filled)">Fill</mt-button>
      <mt-button type="button" @click="isLocked = !isLocked">Lock</mt-button>
      <output>{{ JSON.stringify(values) }}</output>
    </form>

    <mt-form :schema="model.signup" @mt-submit="signUp">
      <form id="signup">
        <mt-input label="Email" name="email" />
        <mt-input label="Age" name="age" />
        <mt-button>Sign up</mt-button>
        <output>{{ signedUp }}</output>
      </form>
    </mt-form>

    <mt-form :store="model.list" @mt-submit="save">
      <form id="todos">
        <ul>
          <li v-for="(row, index) in rows" :key="row">
            <mt-input label="Todo" :name="`todos.${index}.label`" />
            <mt-button type="button" @click="model.raiseRow(index)">Up</mt-button>
            <mt-button type="button" @click="model.removeRow(index)">Remove</mt-button>
          </li>
        </ul>
        <mt-button type="button" @click="model.addRow">Add</mt-button>
        <mt-button>Save</mt-button>
        <output>{{ saved }}</output>
      </form>
    </mt-form>

    <div id="question">
      <mt-button @click="isOpen = true">Ask</mt-button>
      <mt-dialog heading="Sure?" :open="isOpen" @mt-close="close">
        <mt-button data-close value="yes">Yes</mt-button>
      </mt-dialog>
      <output>{{ answer }}</output>
    </div>

    <a href="#/">Home</a> <a href="#/users/7">Profile</a> <a href="#/users/7?tab=likes">Likes</a>
    <mt-outlet />
  </mt-router>
</template>
