/** The words of the other elements, kept apart so that a lone text field does not carry them. */
export const words = {
  increase: 'Increase',
  decrease: 'Decrease',
  close: 'Close',
  remove: 'Remove',
  removeNamed: 'Remove {0}',
  loading: 'Loading…',
  noOptions: 'No options',
  notifications: 'Notifications',
  notFound: 'Page not found',
  loadFailed: 'This page could not be loaded',
  retry: 'Try again',
  unsavedChanges: 'You have unsaved changes. Leave this page?',
};
