/** What a form-associated element submits, or saves for after Back. */
export type FormValue = string | File | FormData | null;
