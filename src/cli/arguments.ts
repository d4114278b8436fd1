import { parseArgs } from 'node:util';
import { flagOf, OPTION_NAMES, type Options } from '../core/options';
import { describeValues, parseOptions, parseValue } from '../present/parse-options';
import type { NamedFigure } from '../runtime/figure-flags';
import { usageFailure } from './exit';
import { figureOf } from './figure';
import { ALL_COMMANDS, FLAG_SPECS, FLAGS, specOf, type AnyCommand, type FlagName } from './flags';

/** One use of a command. */
export interface Invocation {
  readonly command: AnyCommand;
  /** The files of each run: paths, or `-` for standard input. Only slices and `compare` share a run. */
  readonly runs: readonly (readonly string[])[];
  /** Only those that were given. */
  readonly options: Partial<Options>;
  /** Set for `gals score`. */
  readonly partition?: string;
  readonly prints: 'summary' | (typeof PRINTED)[number];
  /** As typed, and so with any `{name}`. */
  readonly outputs: readonly string[];
  readonly figure: NamedFigure;
  readonly force: boolean;
  readonly quiet: boolean;
}

interface HelpRequest {
  readonly help?: AnyCommand;
  readonly showsAll: boolean;
}

interface Scan {
  readonly words: string[];
  readonly values: Partial<Record<FlagName, string | true | string[]>>;
  readonly problems: string[];
}

interface FlagToken {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string;
  readonly inlineValue?: boolean;
}

/** The flags that replace the summary. */
const PRINTED = ['json', 'csv', 'methods'] as const;

const SHORT: Partial<Record<FlagName, string>> = { help: 'h', version: 'v', output: 'o' };

export function parseArguments(args: readonly string[]): Invocation | HelpRequest | 'version' {
  const { words, values, problems } = scan(args);
  const command = ALL_COMMANDS.find((known) => known === words[words[0] === 'help' ? 1 : 0]);
  if (values.help || words[0] === 'help') return { help: command, showsAll: values.all === true };
  if (values.version) return 'version';
  if (problems.length > 0) throw usageFailure(...problems);
  if (values.all) throw usageFailure('--all is for the help; use gals COMMAND --help --all');
  if (!command) throw usageFailure(problemWithCommand(words.at(0)));
  const files = words.slice(1);
  const isOneRun = command === 'compare' || values.time === 'file' || values.layer === 'file';
  const runs = isOneRun ? [files] : files.map((file) => [file]);
  const problem =
    problemWithFiles(command, files) ??
    problemWithPairing(command, values) ??
    (runs.length > 1 ? problemWithSeveralRuns(command, files, values) : undefined);
  if (problem) throw usageFailure(problem);
  const given = OPTION_NAMES.filter((name) => values[name] !== undefined);
  const options = parseOptions(Object.fromEntries(given.map((name) => [name, values[name]])));
  return {
    command,
    runs,
    options: Object.fromEntries(given.map((name) => [name, options[name]])),
    partition: values.partition?.toString(),
    prints: PRINTED.find((name) => values[name]) ?? 'summary',
    outputs: outputsIn(values),
    figure: figureOf(values, outputsIn(values)),
    force: values.force === true,
    quiet: values.quiet === true,
  };
}

function outputsIn({ output }: Scan['values']): string[] {
  return Array.isArray(output) ? output : [];
}

function scan(args: readonly string[]): Scan {
  const options = Object.fromEntries(
    [...FLAGS].map(([flag, name]) => {
      const type = FLAG_SPECS[name].kind === 'switch' ? ('boolean' as const) : ('string' as const);
      return [flag.slice(2), SHORT[name] ? { type, short: SHORT[name] } : { type }];
    }),
  );
  // The strict mode would refuse a negative seed, and its messages name no values.
  const { tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const found: Scan = { words: [], values: {}, problems: [] };
  for (const token of tokens) {
    if (token.kind === 'positional') found.words.push(token.value);
    if (token.kind !== 'option') continue;
    const name = FLAGS.get(`--${token.name}`);
    // A word behind one dash comes as a token for each letter.
    const word = args[token.index].split('=')[0];
    const isLongWord = !word.startsWith('--') && word.length > 2;
    const problem = name && !isLongWord ? problemWithValue(name, token) : unknownFlag(word);
    if (problem && !found.problems.includes(problem)) found.problems.push(problem);
    if (problem || !name) continue;
    const earlier = (found.values[name] ?? []) as string[];
    found.values[name] =
      FLAG_SPECS[name].kind === 'list' ? [...earlier, token.value ?? ''] : (token.value ?? true);
  }
  return found;
}

function unknownFlag(typed: string): string {
  return `${typed} is not an option${suggestion(typed, [...FLAGS.keys()])}`;
}

function problemWithValue(name: FlagName, token: FlagToken): string | undefined {
  const { rawName, value, inlineValue } = token;
  const spec = FLAG_SPECS[name];
  if (spec.kind === 'switch') return value === undefined ? undefined : `${rawName} takes no value`;
  if (!value || (!inlineValue && value.startsWith('--'))) {
    return `${rawName} needs a value; it takes ${describeValues(spec)}`;
  }
  if (parseValue(spec, value) !== undefined) return undefined;
  return `${flagOf(name)} takes ${describeValues(spec)}, not ${JSON.stringify(value)}`;
}

function problemWithCommand(command: string | undefined): string {
  const usage = 'use gals detect FILE, or gals score FILE --partition GROUPS';
  if (command === undefined) return `a command is missing; ${usage}`;
  return `${command} is not a command${suggestion(command, ALL_COMMANDS) || `; ${usage}`}`;
}

function problemWithFiles(command: AnyCommand, files: readonly string[]): string | undefined {
  if (command === 'compare' && files.length !== 2)
    return `compare takes two files of groups, not ${files.length}`;
  if (files.length === 0 || files.includes(''))
    return `${command} needs a file, or - for standard input`;
  if (files.indexOf('-') !== files.lastIndexOf('-'))
    return 'standard input (-) can be read only once';
  return undefined;
}

function problemWithPairing(command: AnyCommand, values: Scan['values']): string | undefined {
  if (command === 'score' && !values.partition) {
    return `score needs --partition, which takes ${describeValues(FLAG_SPECS.partition)}`;
  }
  if (command === 'detect' && values.partition) {
    return '--partition is for gals score; to compare with known groups, use --truth';
  }
  const foreign = [...FLAGS].find(([, name]) => name in values && !specOf(command, name));
  if (foreign) return `${foreign[0]} is not an option of gals ${command}`;
  const [first, second] = PRINTED.filter((name) => values[name]);
  return (
    second &&
    `--${first} and --${second} cannot both be printed; write the ${first.toUpperCase()} with --output`
  );
}

function problemWithSeveralRuns(
  command: AnyCommand,
  files: readonly string[],
  values: Scan['values'],
): string | undefined {
  if (command === 'sweep') return `sweep takes one file, not ${files.length}: ${files.join(', ')}`;
  if (values.csv)
    return '--csv prints the nodes of one file; for several, use --output "{name}-communities.csv"';
  const shared = outputsIn(values).find((name) => !name.includes('{name}'));
  return (
    shared &&
    `--output ${shared} would be written for each of ${files.length} files; put {name} into it`
  );
}

function suggestion(typed: string, known: readonly string[]): string {
  const meant = nearest(typed, known);
  return meant ? `; did you mean ${meant}?` : '';
}

/** The known word that was most likely meant, if any is close. */
function nearest(typed: string, known: readonly string[]): string | undefined {
  const bare = (word: string): string => word.toLowerCase().replace(/[-_]/g, '');
  const word = bare(typed);
  if (word.length < 2) return undefined;
  const completion = known.find((other) => bare(other).startsWith(word));
  if (completion) return completion;
  const distances = known.map((other) => editDistance(word, bare(other)));
  const least = Math.min(...distances);
  return least <= Math.ceil(word.length / 3) ? known[distances.indexOf(least)] : undefined;
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const costs = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = above[column] + (from[row] === to[column] ? 0 : 1);
      costs.push(Math.min(replace, above[column + 1] + 1, costs[column] + 1));
    }
    above = costs;
  }
  return above[to.length];
}
