import { css, nothing, type PropertyDeclarations } from 'lit';
import type { GenericSchema } from 'valibot';
import { MtBase } from '../../component/base.ts';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import type { Encoding } from '../../router/encodings.ts';
import type { RouteView } from '../../router/view-types.ts';
import type { JsonSchema } from '../../schema/json-schema/compile.ts';

/** Tells the router above that a property of a route has changed. */
export const ROUTE_CHANGE = 'mt-route-change';

/**
 * One route of an `mt-router`. It renders nothing itself. Its children are a `<template>` for the view,
 * `<template slot="loading">`, `<template slot="error">`, and the routes inside it. Its `data-*`
 * attributes become its `meta`.
 *
 * @tag mt-route
 */
export class MtRoute extends MtBase {
  static override styles = css`
    :host {
      display: none;
    }
  `;
  static override properties: PropertyDeclarations = {
    path: reflected(''),
    name: reflected(''),
    index: reflected(false),
    pageTitle: reflected('', 'page-title'),
    element: reflected(''),
    module: reflected(''),
    src: reflected(''),
    errorRedirect: reflected('', 'error-redirect'),
    showIssues: reflected(false, 'show-issues'),
    redirect: {},
    params: {},
    searchParams: { attribute: 'search-params' },
    encodings: {},
    guard: {},
    preload: {},
    component: { attribute: false },
    meta: { attribute: false },
  };

  /** A pattern, relative to the parent route. A route with children and no path is a layout. */
  declare path: string;
  /** Its name in `router.current`. */
  declare name: string;
  /** Matches at the parent's own path. */
  declare index: boolean;
  /** The document's title. `{params.id}` stands for that value. */
  declare pageTitle: string;
  /** The tag of the view. */
  declare element: string;
  /** A module to import first. With no other view, its default export is the view. */
  declare module: string;
  /** An HTML fragment on this origin to use as the view. */
  declare src: string;
  /** Where an invalid URL leads. */
  declare errorRedirect: string;
  /** Gives an invalid URL to the view, with `issues`, in place of a redirect. */
  declare showIssues: boolean;
  /** Where to go instead. As an attribute it may use this route's params: `/users/:id`. */
  declare redirect?: RouteView['redirect'];
  /** A schema. As an attribute: a registered name, or the `#id` of a script. */
  declare params?: GenericSchema | JsonSchema | string;
  /** A schema, named as for `params`. */
  declare searchParams?: GenericSchema | JsonSchema | string;
  /** As an attribute: `tags:list size:object filter:json`. */
  declare encodings?: Record<string, Encoding> | string;
  /** A function. As an attribute: a module and its export, such as `./session.js#isSignedIn`. */
  declare guard?: RouteView['guard'] | string;
  /** A function, or a module and its export. */
  declare preload?: RouteView['preload'] | string;
  /** A tag name, a view function, or a lazy import of either. */
  declare component?: RouteView['component'];
  /** Whatever the page keeps about the route, over its `data-*` attributes. */
  declare meta?: RouteView['meta'];

  override requestUpdate(...change: Parameters<MtBase['requestUpdate']>): void {
    super.requestUpdate(...change);
    const [name, old] = change;
    if (name && this.isConnected && Reflect.get(this, name) !== old)
      this.closest('mt-router')?.dispatchEvent(new Event(ROUTE_CHANGE));
  }

  protected override render(): unknown {
    return nothing;
  }
}

define('mt-route', MtRoute);

declare global {
  interface HTMLElementTagNameMap {
    'mt-route': MtRoute;
  }
}
