const { createListControl, defineComponent, defineField, handle, html, refs, tokenVar } = Mortise;

defineComponent({
  tag: 'star-rating',
  formAssociated: true,
  props: { value: '' },
  styles: [
    `:host { display: flex; width: fit-content; font-size: 1.75rem; line-height: 1; color: ${tokenVar('color.primary')} }
     button { all: unset; padding: 0.125em; border-radius: ${tokenVar('radius.medium')}; cursor: pointer }
     button:focus-visible { outline: 2px solid }
     button:disabled { opacity: 0.55; cursor: not-allowed }`,
  ],
  setup({ host, props: { value } }) {
    const stars = refs();
    const field = defineField({ value, toFormValue: (text) => text || null });
    const list = createListControl({
      getItems: () => stars.value,
      getIndex: () => value.value - 1,
      setIndex: (index) => field.commit(`${index + 1}`),
      onInvoke: (_, { index }) => stars.value[index].focus(),
      keys: { next: ['ArrowRight', 'ArrowDown'], prev: ['ArrowLeft', 'ArrowUp'] },
      rtl: () => host.matches(':dir(rtl)'),
    });
    field.internals.role = 'radiogroup';
    handle(host, 'keydown', list.handleKeydown);
    const star = (count) => html`
      <button
        ref=${stars}
        role="radio"
        aria-label="${count} of 5"
        aria-checked=${() => +value.value === count}
        tabindex=${() => (count === (+value.value || 1) ? 0 : -1)}
        ?disabled=${field.disabled}
        @click=${() => field.commit(`${count}`)}
      >
        ${() => (count <= value.value ? '★' : '☆')}
      </button>
    `;
    return [1, 2, 3, 4, 5].map(star);
  },
});
