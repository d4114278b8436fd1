import type { Remedy } from './notice';
import { quoted } from './wording';

export const IGNORE_WEIGHTS: Remedy = { title: 'Ignore weights', options: { weight: 'none' } };

export const DROP_NEGATIVE: Remedy = {
  title: 'Drop edges of negative weight',
  options: { negative: 'drop' },
};

export const COUNT_REPEATS: Remedy = {
  title: 'Count repeated edges as weight',
  options: { countRepeats: true },
};

export const USE_DIRECTION: Remedy = { title: 'Use direction', options: { directed: true } };

export const IGNORE_DIRECTION: Remedy = { title: 'Ignore direction', options: { directed: false } };

export function useAsWeight(weight: string): Remedy {
  const name = /^\d+$/.test(weight) ? `column ${weight}` : quoted(weight);
  return { title: `Use ${name} as weight`, options: { weight } };
}
