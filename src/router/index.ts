export { jsonEncoding, listEncoding, objectEncoding, type Encoding } from './encodings.ts';
export type { HistoryKind } from './history/history.ts';
export type { NavigationState } from './history/session.ts';
export { createLinks, type Links } from './links.ts';
export { setGlobalErrorRedirect } from './navigator.ts';
export { createRoute, optionalSearchParams, URLParseError, type Route, type URLParseContext } from './route.ts';
export type { Pattern, RouteConfig, RouteDefinition, RouteOptions } from './route-types.ts';
export {
  createRouter,
  type Blocker,
  type Departure,
  type NavigateOptions,
  type Router,
  type RouterOptions,
  type SearchParamsOptions,
  type SearchUpdate,
} from './router.ts';
export type {
  ActiveView,
  GuardResult,
  MatchOf,
  Page,
  RouteMatch,
  RouteMeta,
  RouteProps,
  RouterLocation,
  RouteView,
  RouteViews,
  View,
  ViewProps,
} from './view-types.ts';
