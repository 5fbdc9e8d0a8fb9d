export { MtLeaveGuard } from './mt-leave-guard.ts';
export { MtOutlet } from './mt-outlet.ts';
export { MtQuerySync } from './mt-query-sync.ts';
export { MtRoute } from './mt-route.ts';
export { MtRouter } from './mt-router.ts';
export type { NavigateDetail } from './presenter.ts';
