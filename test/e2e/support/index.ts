export { until } from './until';
export { startVsCode, withVsCode, type StartOptions } from './vscode';
export type { Theme } from './themes';
export type { Workbench } from './workbench';
export { sample } from './workspace';
