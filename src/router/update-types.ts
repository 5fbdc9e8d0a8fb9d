import type { NavigationState } from './history/session.ts';

export interface NavigateOptions {
  replace?: boolean;
  state?: NavigationState;
  /** By default a new path starts at the top, and a new query stays where it is. */
  scroll?: boolean;
}

export interface SearchParamsOptions extends NavigateOptions {
  /** Default true: what the update leaves out stays in the URL. */
  merge?: boolean;
}

/** Short for `replace` and `merge`: those that end in `In` keep what the update leaves out. */
export type UrlUpdateType = 'push' | 'pushIn' | 'replace' | 'replaceIn';

/** An updater gets the schema's output. `Given` is what an update may hold. */
export type SearchUpdate<Search, Given = Search> =
  Partial<Given> | ((previous: Search) => Partial<Given>) | URLSearchParams;

/** Changes the query of one route. It is declared as a method, so that a view for any route fits each route. */
export type SetSearchParams<Search> = {
  set(update: SearchUpdate<Search>, options?: SearchParamsOptions | UrlUpdateType): Promise<boolean>;
}['set'];
