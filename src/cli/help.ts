import { flagOf } from '../core/options';
import { describeValues } from '../present/parse-options';
import { FLAGS, specOf, type AnyCommand, type FlagName, type FlagSpec } from './flags';
import { wrap } from './text';

const OVERVIEW = `Finds the communities in a network, by maximising modularity Q.

Usage
  gals detect FILE...                  Find communities
  gals score FILE --partition GROUPS   Score groups that you have
  gals sweep FILE                      Compare all resolutions
  gals compare A B                     Compare two files of groups

  FILE is a table of edges or another graph file, or - for standard input.

Examples
  gals detect karate.gml
      Print Q and the largest communities.
  gals detect calls.csv --weight minutes --output communities.csv
      Use a column as weight, and save each node's community.
  gals detect large.edges.gz --time-limit 60 --json > result.json
      Search for a minute. Ctrl-C ends it sooner, with the best result so far.
  gals detect karate.gml --truth club --stability --significance
      Compare with known groups, and learn how far to trust the result.
  gals detect calls.csv --time date --every month
      Follow the communities from month to month.
  gals detect karate.gml --width 89mm --output figure.pdf
      Draw the communities for one column of a journal.
  gals score karate.gml --partition club
      Score groups that you have, and list the moves that would raise their Q.

Run gals COMMAND --help for the common options of a command. Add --all for all.
`;

const EXIT_STATUS = `Exit status
  0 done, 1 input refused or run failed, 2 wrong usage, 130 interrupted.
`;

/** Flags that the help lists apart from their section. */
const TOPICS = {
  part: ['where', 'whereNode', 'loops', 'largestComponent'],
  slices: ['time', 'every', 'dateOrder', 'layer', 'coupling'],
} satisfies Record<string, FlagName[]>;

const FURTHER =
  'To use a part of the graph, see --where. To follow communities through time or across layers, see --time and --layer.';

const TITLES: Readonly<Record<FlagSpec['section'] | keyof typeof TOPICS, string>> = {
  scoring: 'Scoring',
  output: 'Output',
  figure: 'Figures',
  search: 'Search',
  steering: 'Steering the search',
  reading: 'Reading the file',
  part: 'Using a part of the graph',
  slices: 'Time and layers',
  checks: 'Checking the result',
  explaining: 'Explaining the result',
};

interface CommandHelp {
  readonly usage: string;
  readonly purpose: string;
}

const COMMAND_HELP: Readonly<Record<AnyCommand, CommandHelp>> = {
  detect: {
    usage: 'gals detect FILE... [options]',
    purpose:
      'Searches for the partition with the highest Q. Each file is searched by itself, unless --time file or --layer file makes the files the slices of one network.',
  },
  score: {
    usage: 'gals score FILE... --partition GROUPS [options]',
    purpose: 'Gives the Q of groups that you have, and the moves that would raise it.',
  },
  sweep: {
    usage: 'gals sweep FILE [options]',
    purpose: 'Lists the best partitions over the resolutions, and the range in which each is best.',
  },
  compare: {
    usage: 'gals compare A B [options]',
    purpose:
      'Tells how two partitions differ, and how well they agree. A and B are files of groups, such as a table of node and group, or an export. No graph is needed.',
  },
};

const MARGIN = 22;

export function helpText(command?: AnyCommand, all = false): string {
  if (!command) return OVERVIEW;
  const { usage, purpose } = COMMAND_HELP[command];
  const showsAll = all || command === 'compare';
  const used = [...FLAGS.values()].flatMap((name) => {
    const spec = specOf(command, name);
    return spec && !spec.unusedBy?.some((other) => other === command) ? { name, spec } : [];
  });
  const shown = used.filter(({ spec }) => showsAll || spec.isCommon);
  const paragraphs = Object.entries(TITLES).flatMap(([section, title]) => {
    const lines = shown.filter((flag) => topicOf(flag) === section).flatMap(describeFlag);
    return lines.length > 0 ? [title, ...lines, ''].join('\n') : [];
  });
  const more = `These are the common options. To see all ${used.length}, run gals ${command} --help --all.\n`;
  return [
    `${usage}\n\n${wrap(purpose).join('\n')}\n`,
    ...paragraphs,
    showsAll ? EXIT_STATUS : `${more}${command === 'sweep' ? '' : `${wrap(FURTHER).join('\n')}\n`}`,
  ].join('\n');
}

interface Flag {
  readonly name: FlagName;
  readonly spec: FlagSpec;
}

function topicOf({ name, spec }: Flag): string {
  const topics = Object.entries<readonly FlagName[]>(TOPICS);
  return topics.find(([, names]) => names.includes(name))?.[0] ?? spec.section;
}

function describeFlag({ name, spec }: Flag): string[] {
  const lines = wrap(`${spec.description}.`, MARGIN);
  if (spec.kind !== 'switch') {
    const suffix = spec.default === undefined ? '' : ` (default: ${spec.default})`;
    const repeats = spec.kind === 'list' ? ' May be repeated.' : '';
    lines.push(...wrap(`Takes ${describeValues(spec)}${suffix}.${repeats}`, MARGIN));
  }
  lines[0] = `  ${flagOf(name)}`.padEnd(MARGIN) + lines[0].trimStart();
  return lines;
}
