import type { Notice } from '../core/network/notice';
import type { Result } from '../core/result';
import {
  copyColumnsOf,
  exportedColumnsOf,
  tableColumnsOf,
  type AnnotatedGraph,
} from '../formats/writers/columns';
import { csvTexts } from '../formats/writers/csv';
import { cytoscapeTexts } from '../formats/writers/cytoscape';
import { gexfTexts } from '../formats/writers/gexf';
import { gmlTexts } from '../formats/writers/gml';
import { graphmlTexts } from '../formats/writers/xml';
import { pageDataOf, pageTexts, refuseLargePage } from '../present/page/html';
import { pageSlicesOf } from '../present/page/slices';
import type { PictureExport } from '../present/picture/requests';
import { reportChunks } from '../present/report';
import { tagOf } from '../present/tags';
import { CallError } from './calls';
import type { ExportFormat, PictureFormat } from './export-formats';
import type { NamedFigure } from './figure-flags';
import { exportedViewOf, layoutOf, pictureFile, positionsOf } from './queries/picture';
import { pageCode } from './page-code';
import type { QueryTask } from './queries/task';

/** The positions in an exported graph follow the view too. */
export interface ExportInput extends NamedFigure {
  readonly format: ExportFormat;
}

/** A file as bytes, or as texts that are made one by one, and about how many they are. */
export type Content =
  | { readonly bytes: Uint8Array; readonly notice?: Notice }
  | { readonly texts: Iterable<string>; readonly count: number };

type Writer = (
  result: Result,
  input: PictureExport,
  task: Pick<QueryTask, 'proceed' | 'pulse' | 'state'>,
) => Content | Promise<Content>;

export const WRITERS: Readonly<Record<ExportFormat, Writer>> = {
  async csv(result, _, task) {
    const { network } = result;
    const inSlices = copyColumnsOf(result, (done) => task.proceed(done), tableColumnsOf);
    const measures = (await unlessStopped(result, inSlices)) ?? tableColumnsOf(result);
    return {
      texts: csvTexts(network, measures),
      count: (network.slices?.node ?? network.ids).length,
    };
  },
  json: (result) => ({ texts: reportChunks(result), count: Infinity }),
  gml: graphWriter(gmlTexts),
  graphml: graphWriter(graphmlTexts),
  gexf: graphWriter(gexfTexts),
  cyjs: graphWriter(cytoscapeTexts),
  async html(result, input, task) {
    refuseLargePage(result.network);
    const code = pageCode();
    const view = exportedViewOf(result, input);
    const layout = await layoutOf(result, task);
    if (view.picture === 'neutral') await layoutOf(result, task, view);
    const slices = await unlessStopped(
      result,
      pageSlicesOf(result, () => task.proceed(1)),
    );
    const texts = pageTexts({ ...pageDataOf(result, layout, view), slices }, code);
    return { texts, count: texts.length };
  },
  png: figureWriter('png'),
  svg: figureWriter('svg'),
  pdf: figureWriter('pdf'),
};

function figureWriter(format: PictureFormat): Writer {
  return (result, input, task) => pictureFile(result, { ...input, format }, task);
}

/** Work on the slices gives nothing if it is stopped, or if there are none. */
async function unlessStopped<Value>(
  { network }: Result,
  work: Promise<Value | undefined>,
): Promise<Value | undefined> {
  const value = await work;
  if (network.slices && !value) throw new CallError('stopped', 'The export was stopped.');
  return value;
}

/** These give one text for each node, and then one with each node's edges. */
function graphWriter(textsOf: (annotated: AnnotatedGraph) => Iterable<string>): Writer {
  return async (result, { view }, task) => {
    const { network, modularity, partition } = result;
    const colours = Array.from(
      { length: partition.count },
      (_, community) => tagOf(result, community).colour,
    );
    const texts = textsOf({
      network,
      modularity,
      measures: exportedColumnsOf(result),
      ...(await positionsOf(result, view, task)),
      copyMeasures: await unlessStopped(
        result,
        copyColumnsOf(result, () => task.proceed(1)),
      ),
      colourOf: (node) => colours[partition.community[node]],
    });
    return { texts, count: 2 * network.ids.length };
  };
}
