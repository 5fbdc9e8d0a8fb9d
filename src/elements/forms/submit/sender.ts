/** What an `mt-form` says about its requests. */
export interface Sender extends HTMLElement {
  enhance: boolean;
  send: string;
  sendMethod: string;
  sendHeaders?: HeadersInit;
}

/** An empty file input gives a file with no name. */
export const filesIn = (data: FormData): File[] =>
  [...data.values()].filter((value): value is File => value instanceof File && !!value.name);
