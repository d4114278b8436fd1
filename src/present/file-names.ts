import type { PictureExport } from './picture/requests';
import { shortened } from './wording';

/** The name offered for a file that is saved beside a graph: karate.pins.csv for karate.gml. */
export function savedNameOf(graphName: string, ending: string): string {
  return `${graphName.replace(/(\.[^./\\]+)?(\.gz)?$/i, '')}.${ending}`;
}

const LONGEST_SLICE_NAME = 40;

/** Such as "flow.pdf", or for one slice "communities.2021.pdf". The map's is that of all other exports. */
export function figureEndingOf(
  { picture = 'map', view, format }: PictureExport & { format: string },
  slices?: { readonly names: readonly string[] },
): string {
  if (picture !== 'map') return `${picture}.${format}`;
  const words = slices?.names.find((name) => name === view?.slice)?.match(/[\p{L}\p{M}\p{N}]+/gu);
  const slice = shortened(words?.join('-') ?? '', LONGEST_SLICE_NAME, '');
  return [view?.picture ?? 'communities', slice, format].filter(Boolean).join('.');
}
