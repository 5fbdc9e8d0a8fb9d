<!-- Each line that ends in "wrong" must fail the type check, and no other. -->
<template>
  <mt-button variant="danger" size="small" />
  <mt-textarea rows="3" :maxlength="9" />
  <mt-button variant="dangerous" /><!-- wrong -->
  <mt-textarea rows="many" /><!-- wrong -->
  <mt-input clearable="no" /><!-- wrong -->
  <mt-tabs selected-index="last" /><!-- wrong -->
  <mt-select :options="['a']" /><!-- wrong -->
  <mt-dialog @mt-close="(event) => event.detail.index" /><!-- wrong -->
</template>
