import { promptCollection } from '../core/graph/shared-array';
import { runPipeline } from '../core/pipeline';
import { Reporter, type PipelineHost, type Timings } from '../core/progress';
import type { Result } from '../core/result';
import { readGraph, type Files } from './read-graph';
import type { RunRequest } from './request';
import { contextOf } from './run-context';

export interface JobHost extends PipelineHost, Files {}

/** Reads all files of a request, and then runs the pipeline. Throws `InputError`. */
export async function runJob(
  request: RunRequest,
  host: JobHost,
): Promise<{ result: Result; timings: Timings }> {
  const reporter = new Reporter(host);
  reporter.begin('reading');
  const network = await readGraph(request, host, (fraction) => {
    if (reporter.isDue) reporter.send(fraction);
  });
  // The listed edges are garbage now, and the search allocates nothing that would get them collected.
  promptCollection(2 * network.graph.neighbour.byteLength);
  const { context, given } = await contextOf(network, request, (file) => host.load(file));
  return runPipeline(context, given, host, reporter);
}
