import type { PageCode } from '../present/page/html';

/** The build puts the bundle of webview/standalone here. As text, it costs nothing until it is used. */
declare const PAGE_JSON: string;

export function pageCode(): PageCode {
  return JSON.parse(PAGE_JSON) as PageCode;
}
