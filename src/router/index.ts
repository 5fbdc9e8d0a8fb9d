export { BooleanParam, DateParam, jsonEncoding, listEncoding, objectEncoding, type Encoding } from './encodings.ts';
export type { HistoryKind } from './history/history.ts';
export type { NavigationState } from './history/session.ts';
export { createLinks, type Links } from './links.ts';
export { setGlobalErrorRedirect } from './navigator.ts';
export { createRoute, optionalSearchParams, URLParseError, type Route, type URLParseContext } from './route.ts';
export type { Pattern, RouteConfig, RouteDefinition, RouteOptions } from './route-types.ts';
export { createRouter, type Blocker, type Departure, type Router, type RouterOptions } from './router.ts';
export type {
  NavigateOptions,
  SearchParamsOptions,
  SearchUpdate,
  SetSearchParams,
  UrlUpdateType,
} from './update-types.ts';
export type {
  ActiveView,
  GuardResult,
  MatchOf,
  Page,
  PreloadFunction,
  RouteMatch,
  RouteMeta,
  RouteProps,
  RouterLocation,
  RouteView,
  RouteViews,
  View,
  ViewProps,
} from './view-types.ts';
