const KEY = 'shop:user';

export const user = Mortise.signal(sessionStorage.getItem(KEY));
user.subscribe((name) => (name ? sessionStorage.setItem(KEY, name) : sessionStorage.removeItem(KEY)));

export const signIn = Mortise.createRoute('/sign-in');

/** It reads a signal, so signing out leaves the account at once. */
export const requireUser = ({ url }) => !!user.value || signIn.path({}, { next: url });
