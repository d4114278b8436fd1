export const METHODS = ['multilevel', 'classic'] as const;
export const EFFORTS = ['quick', 'balanced', 'thorough'] as const;

export type MethodName = (typeof METHODS)[number];
export type Effort = (typeof EFFORTS)[number];
