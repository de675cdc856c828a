import type { Problem } from './documents.js';
/** The page has no script and loads nothing. */
export declare const PAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'";
export declare const toText: (problem: Problem) => string;
export declare const toHtml: (problem: Problem) => string;
