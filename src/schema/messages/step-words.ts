/** What steps, drafts and `confirmDialog` say, kept apart so that the other elements do not carry it. */
export const stepWords = {
  /** Names the list that shows how far the user is. */
  steps: 'Steps',
  /** The name of a step that has no heading. */
  stepNumber: 'Step {0}',
  /** Read out after the name of a step that is behind the user. */
  stepDone: 'completed',
  back: 'Back',
  next: 'Next',
  draftRestored: 'Your unsent entries have been restored.',
  draftFiles: 'Choose your files again.',
  discardDraft: 'Discard them',
  draftDiscarded: 'Your unsent entries have been discarded.',
  /** After a post whose result the page never learnt. */
  draftOffered: 'If your last entries did not arrive, you can restore them.',
  restoreDraft: 'Restore them',
  confirm: 'OK',
  cancel: 'Cancel',
};
