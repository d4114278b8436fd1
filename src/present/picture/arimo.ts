import font from './font.json';

/** For each letter its advance and outline, as scripts/font.ts wrote them. They are as wide as those of Arial. */
export const ARIMO: Record<'regular' | 'bold', Partial<Record<string, string>>> = font;
