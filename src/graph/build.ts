import type { Graph } from './graph';

/** Edges as parallel arrays of node indices. Without `weight`, each weighs 1. */
export interface EdgeArrays {
  readonly source: ArrayLike<number>;
  readonly target: ArrayLike<number>;
  readonly weight?: ArrayLike<number>;
}

/**
 * Builds a graph whose rows ascend by neighbour, in linear time. Weights must be above 0.
 * Edges for one pair add up in the order given; all other order is without effect.
 */
export function buildGraph(nodeCount: number, edges: EdgeArrays, directed = false): Graph {
  const { source, target, weight: edgeWeight } = edges;
  const rowStart = new Int32Array(nodeCount + 1);
  const loop = new Float64Array(nodeCount);
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] === target[edge]) {
      loop[source[edge]] += edgeWeight ? edgeWeight[edge] : 1;
    } else {
      rowStart[source[edge] + 1]++;
      rowStart[target[edge] + 1]++;
    }
  }
  for (let node = 0; node < nodeCount; node++) rowStart[node + 1] += rowStart[node];

  const entryCount = rowStart[nodeCount];
  const incident = new Int32Array(entryCount);
  const rowEnd = rowStart.slice(0, nodeCount);
  for (let edge = 0; edge < source.length; edge++) {
    if (source[edge] === target[edge]) continue;
    incident[rowEnd[source[edge]]++] = edge;
    incident[rowEnd[target[edge]]++] = edge;
  }

  // Writing each node into its neighbours' rows, in ascending order, sorts every row.
  const neighbour = new Int32Array(entryCount);
  const weight = new Float64Array(entryCount);
  const outWeight = directed ? new Float64Array(entryCount) : undefined;
  rowEnd.set(rowStart.subarray(0, nodeCount));
  for (let node = 0; node < nodeCount; node++) {
    for (let at = rowStart[node]; at < rowStart[node + 1]; at++) {
      const edge = incident[at];
      const row = source[edge] === node ? target[edge] : source[edge];
      if (rowEnd[row] === rowStart[row] || neighbour[rowEnd[row] - 1] !== node) {
        neighbour[rowEnd[row]++] = node;
      }
      const amount = edgeWeight ? edgeWeight[edge] : 1;
      weight[rowEnd[row] - 1] += amount;
      if (outWeight && source[edge] === row) outWeight[rowEnd[row] - 1] += amount;
    }
  }
  return withDegrees(closeGaps({ rowStart, neighbour, weight, outWeight }, rowEnd), loop);
}

type Rows = Pick<Graph, 'rowStart' | 'neighbour' | 'weight' | 'outWeight'>;

/** Merged edges leave unused entries at the ends of rows. */
function closeGaps(rows: Rows, rowEnd: Int32Array): Rows {
  const { rowStart, neighbour, weight, outWeight } = rows;
  let length = 0;
  for (let node = 0; node < rowEnd.length; node++) {
    const start = rowStart[node];
    rowStart[node] = length;
    for (let entry = start; entry < rowEnd[node]; entry++, length++) {
      neighbour[length] = neighbour[entry];
      weight[length] = weight[entry];
      if (outWeight) outWeight[length] = outWeight[entry];
    }
  }
  rowStart[rowEnd.length] = length;
  return {
    rowStart,
    neighbour: neighbour.subarray(0, length),
    weight: weight.subarray(0, length),
    outWeight: outWeight?.subarray(0, length),
  };
}

function withDegrees(rows: Rows, loop: Float64Array): Graph {
  const { rowStart, neighbour, weight, outWeight } = rows;
  const nodeCount = loop.length;
  const outDegree = new Float64Array(nodeCount);
  const inDegree = new Float64Array(nodeCount);
  let totalWeight = 0;
  for (let node = 0; node < nodeCount; node++) {
    let leaving = loop[node];
    let arriving = loop[node];
    for (let entry = rowStart[node]; entry < rowStart[node + 1]; entry++) {
      const out = outWeight ? outWeight[entry] : weight[entry] / 2;
      leaving += out;
      arriving += weight[entry] - out;
    }
    outDegree[node] = leaving;
    inDegree[node] = arriving;
    totalWeight += leaving;
  }
  return {
    nodeCount,
    rowStart,
    neighbour,
    weight,
    loop,
    outDegree,
    inDegree,
    totalWeight,
    outWeight,
  };
}
