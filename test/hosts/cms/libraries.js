export const HTMX = '<script src="/htmx.org/dist/htmx.js"></script>';
export const IDIOMORPH = '<script src="/idiomorph/dist/idiomorph-ext.js"></script>';
export const TURBO = '<script src="/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>';
