<script lang="ts">
  import type { ReadonlySignal } from '@preact/signals-core';
  import { onDestroy } from 'svelte';
  import { countView, type UserProps } from '../model';

  const { route }: { route: ReadonlySignal<UserProps> } = $props();
  onDestroy(countView());
</script>

<h1>User {$route.params.id}: {$route.searchParams.tab}</h1>
