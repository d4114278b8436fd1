import { version } from '../../package.json';
import { TRAIT_LEVEL } from '../core/analyses/traits';
import type { Result } from '../core/result';
import { presentationsOf, topics } from './analyses/registry';
import { commandOf, type Sources } from './command';
import { OBJECTIVE_WORDS } from './objectives';
import {
  communitiesText,
  modularityText,
  objectiveName,
  resolutionText,
  sizeText,
  stoppedWork,
} from './result-text';
import { slicesText } from './slice-text';
import { summarise, type Summary } from './summary';
import { counted, listed, sentences, type Cite } from './wording';

const WORKS = {
  gals: [
    'Liu et al. 2013',
    'Liu, D., Jin, D., Baquero, C., He, D., Yang, B. and Yu, Q. (2013). Genetic algorithm with a local search strategy for discovering communities in complex networks. International Journal of Computational Intelligence Systems 6(2), 354-369.',
  ],
  leiden: [
    'Traag et al. 2019',
    'Traag, V. A., Waltman, L. and van Eck, N. J. (2019). From Louvain to Leiden: guaranteeing well-connected communities. Scientific Reports 9, 5233.',
  ],
  resolution: [
    'Newman 2016',
    'Newman, M. E. J. (2016). Equivalence between modularity optimization and maximum likelihood methods for community detection. Physical Review E 94, 052315.',
  ],
  multislice: [
    'Mucha et al. 2010',
    'Mucha, P. J., Richardson, T., Macon, K., Porter, M. A. and Onnela, J.-P. (2010). Community structure in time-dependent, multiscale, and multiplex networks. Science 328, 876-878.',
  ],
  roles: [
    'Guimerà and Amaral 2005',
    'Guimerà, R. and Amaral, L. A. N. (2005). Functional cartography of complex metabolic networks. Nature 433, 895-900.',
  ],
  sweep: [
    'Weir et al. 2017',
    'Weir, W. H., Emmons, S., Gibson, R., Taylor, D. and Mucha, P. J. (2017). Post-processing partitions to identify domains of modularity optimization. Algorithms 10(3), 93.',
  ],
} as const;

type Sentences = (string | false | undefined)[];

/** Plain text for a paper: the paragraph, the command that repeats the run, and the references. */
export function methodsParagraph(result: Result, sources: Sources): string {
  const summary = summarise(result);
  const references = new Set<string>();
  const cite: Cite = ([citation, reference]) => {
    references.add(reference);
    return `(${citation})`;
  };
  const paragraph = sentences(
    ...dataSentences(summary, sources),
    ...sliceSentences(summary),
    ...(summary.score
      ? scoreSentences(summary, sources, cite)
      : searchSentences(result, summary, cite)),
    ...checkSentences(result, cite),
  );
  return [
    paragraph,
    commandLines(result, sources),
    `References:\n${[...references].sort().join('\n')}\n`,
  ].join('\n\n');
}

function dataSentences(
  { graph, reading, options, objective }: Summary,
  { file, moreFiles = [] }: Sources,
): Sentences {
  const files = [file, ...moreFiles].map((name) => (name === '-' ? 'standard input' : name));
  const weights = reading.weight === undefined ? 'weighted' : `weighted by "${reading.weight}"`;
  const { adjective } = OBJECTIVE_WORDS[objective];
  const leftOut = [
    options.minWeight !== undefined && `a weight below ${options.minWeight}`,
    options.negative === 'drop' && 'a negative weight',
    options.missingWeight === 'drop' && 'no weight',
  ].filter((cause) => cause !== false);
  const isFiltered = options.where ?? options.whereNode ?? options.largestComponent;
  return [
    `The network was read from ${listed(files)} (${adjective ?? 'undirected'}, ${graph.weighted ? weights : 'unweighted'}; ${sizeText({ graph })}).`,
    options.together !== undefined &&
      `Nodes were joined when they were listed together in "${options.together}".`,
    reading.declaresDirection && !adjective && 'The direction of edges was ignored.',
    filterSentence(options.together === undefined ? 'edges' : 'rows', options.where),
    filterSentence('nodes', options.whereNode),
    options.loops === 'drop' && 'Edges from a node to itself were left out.',
    leftOut.length > 0 && `Edges with ${listed(leftOut, leftOut.length, 'or')} were left out.`,
    options.largestComponent && 'Only the largest connected component was kept.',
    isFiltered && 'The counts above are those of the network that remained.',
  ];
}

function sliceSentences({ slices, options: { every } }: Summary): Sentences {
  if (!slices) return [];
  const { kind, source, names, coupling } = slices;
  const period = every && (Number(every) > 0 ? `periods of length ${every}` : `one ${every} each`);
  const by = source === 'file' ? ', one for each file' : ` by "${source}"`;
  const omega = `${coupling} times the mean weight of an edge`;
  return [
    `Its edges were divided into ${slicesText(kind, names.length)}${by}${period ? ` (${period})` : ''}, and a node had a copy in each in which it had an edge.`,
    kind === 'time'
      ? `Each copy was coupled to the node's next copy with ${omega}.`
      : `Each pair of a node's k copies was coupled with weight 2ω/k, where ω was ${omega}.`,
  ];
}

function filterSentence(noun: string, filters: readonly string[] = []): string | false {
  return filters.length > 0 && `Only ${noun} with ${filters.join(' and ')} were kept.`;
}

function modularityName(summary: Summary, cite: Cite): string {
  const { objective, isMultislice } = summary;
  const works = [OBJECTIVE_WORDS[objective].work, ...(isMultislice ? [WORKS.multislice] : [])];
  return `${objectiveName(summary, 'modularity')} ${works.map(cite).join('').replace(')(', '; ')}`;
}

function scoreSentences(summary: Summary, { partition }: Sources, cite: Cite): Sentences {
  return [
    `The ${modularityName(summary, cite)} of the ${communitiesText(summary)}${partition ? ` in "${partition}"` : ''} was computed with GALS Communities ${version}: ${modularityText(summary)}.`,
  ];
}

function searchSentences(result: Result, summary: Summary, cite: Cite): Sentences {
  const { options, constraints, start } = summary;
  const stopped = stoppedWork(summary);
  const method =
    options.method === 'classic'
      ? `the genetic algorithm GALS ${cite(WORKS.gals)}`
      : `a multilevel form of the genetic algorithm GALS ${cite(WORKS.gals)} and the refinement step of the Leiden algorithm ${cite(WORKS.leiden)}`;
  const settings = [
    `effort "${options.effort}"`,
    options.generations !== undefined && counted(options.generations, 'generation'),
    options.population !== undefined && `population ${options.population}`,
    options.offspring !== undefined && `${options.offspring} offspring in each generation`,
    options.timeLimit !== undefined && `a time limit of ${options.timeLimit} s`,
    `resolution ${resolutionText(summary.resolution)}`,
    `seed ${options.seed}`,
  ].filter((setting) => setting !== false);
  const pairsKept = (together: boolean): string | false => {
    const count = result.constraints?.pairs?.filter((pair) => pair.together === together).length;
    return !!count && `${counted(count, 'pair')} of nodes kept ${together ? 'together' : 'apart'}`;
  };
  const demands = [
    options.communities !== undefined && `exactly ${counted(options.communities, 'community')}`,
    options.minSize !== undefined &&
      `at least ${counted(options.minSize, 'node')} in each community`,
    options.maxSize !== undefined &&
      `at most ${counted(options.maxSize, 'node')} in each community`,
    !!constraints?.pinned && `fixed groups for ${counted(constraints.pinned, 'node')}`,
    pairsKept(true),
    pairsKept(false),
  ].filter((demand) => demand !== false);
  return [
    `Communities were found by maximising ${modularityName(summary, cite)} with GALS Communities ${version}.`,
    `The search used ${method}. Its settings were ${listed(settings)}.`,
    demands.length > 0 && `The search was constrained to ${listed(demands)}.`,
    start && `It started from the partition in "${options.start}".`,
    summary.origin === 'sweep' &&
      `The partition was chosen from a sweep of resolutions ${cite(WORKS.sweep)}.`,
    stopped &&
      `${stopped === 'search' ? 'The run' : 'A check after the search'} was stopped early.`,
    summary.origin === 'edit' && 'Communities were then merged or split by hand.',
    `The ${summary.origin === 'edit' ? 'final partition' : 'best partition found'} has ${communitiesText(summary)}${summary.singleNodes ? ' without neighbours,' : ''} and ${modularityText(summary)}.`,
  ];
}

function checkSentences(result: Result, cite: Cite): Sentences {
  const { options, estimate, finerScale } = result;
  const found = presentationsOf(result, topics('significance', 'stability'));
  return [
    estimate &&
      `The resolution was estimated from the graph ${cite(WORKS.resolution)}, and ${estimate.settled ? 'settled' : 'did not settle'} in ${counted(estimate.rounds, 'round')}.`,
    ...found.map((each) => each.method(cite)),
    finerScale &&
      `At the resolution that fits these communities ${cite(WORKS.resolution)}, a short search found ${finerScale.isHidden ? `about ${counted(finerScale.communities, 'community')}, so smaller groups may be hidden` : 'no clearly finer partition'}.`,
    options.roles &&
      `Roles of nodes follow from their participation coefficient and within-community degree ${cite(WORKS.roles)}.`,
    options.describe &&
      `Attributes that are over-represented in a community were found by a hypergeometric test at ${100 * TRAIT_LEVEL}%, which was divided equally among the attributes, with the Benjamini-Hochberg correction within each.`,
  ];
}

function commandLines(result: Result, sources: Sources): string {
  const { text, toSave, isExact } = commandOf(result, sources);
  const purpose = isExact ? 'To repeat it' : 'For a similar result, which may not be the same';
  return `${purpose}${toSave && `, save ${toSave} and run`}:\n${text}`;
}
