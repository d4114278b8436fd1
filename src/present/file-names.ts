import type { PictureExport } from './picture/requests';

/** The name offered for a file that is saved beside a graph: karate.pins.csv for karate.gml. */
export function savedNameOf(graphName: string, ending: string): string {
  return `${graphName.replace(/(\.[^./\\]+)?(\.gz)?$/i, '')}.${ending}`;
}

/** Such as "flow.pdf". The map's is that of all other exports. */
export function figureEndingOf({
  picture = 'map',
  view,
  format,
}: PictureExport & { format: string }): string {
  return `${picture === 'map' ? (view?.picture ?? 'communities') : picture}.${format}`;
}
