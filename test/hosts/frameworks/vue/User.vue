<script setup lang="ts">
import type { ReadonlySignal } from '@preact/signals-core';
import { onUnmounted } from 'vue';
import { countView, type UserProps } from '../model';
import { useSignal } from './use-signal';

const { route } = defineProps<{ route: ReadonlySignal<UserProps> }>();
const current = useSignal(route);
onUnmounted(countView());
</script>

<template>
  <h1>User {{ current.params.id }}: {{ current.searchParams.tab }}</h1>
</template>
