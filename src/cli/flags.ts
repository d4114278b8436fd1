import {
  COMMANDS,
  flagOf,
  OPTION_SPECS,
  type Command,
  type OptionSpec,
  type OptionValues,
} from '../core/options';
import { describeValues } from '../present/parse-options';
import { EXPORT_FORMATS, PICTURE_FORMATS } from '../runtime/export-formats';
import { FIGURE_SPECS, type FigureFlag } from '../runtime/figure-flags';

/** `compare` reads no graph, and so takes none of the options. */
export const ALL_COMMANDS = [...COMMANDS, 'compare'] as const;

export type AnyCommand = Command | 'compare';

export function endingsText(formats: readonly string[]): string {
  return describeValues({ kind: 'choice', choices: formats.map((format) => `.${format}`) });
}

export type FlagSpec = OptionValues &
  Pick<OptionSpec, 'description' | 'default' | 'isCommon' | 'refusedBy' | 'unusedBy'> & {
    readonly section: OptionSpec['section'] | 'scoring' | 'output' | 'figure';
  };

const FOR_FILE = { section: 'output', refusedBy: ['sweep'] } as const;

/** The flags that only the command line has. */
const OWN_SPECS = {
  partition: {
    kind: 'text',
    takes: "a node attribute's name, or a file of groups",
    section: 'scoring',
    refusedBy: ['detect', 'sweep'],
    isCommon: true,
    description: 'The groups to score',
  },
  json: {
    kind: 'switch',
    section: 'output',
    isCommon: true,
    description: 'Print the whole result as JSON',
  },
  csv: { kind: 'switch', ...FOR_FILE, description: "Print each node's community as CSV" },
  methods: {
    kind: 'switch',
    ...FOR_FILE,
    description: 'Print a paragraph on the methods for a paper, with the command and references',
  },
  output: {
    kind: 'list',
    takes: `a file whose name ends in ${endingsText(EXPORT_FORMATS)}`,
    section: 'output',
    isCommon: true,
    description: "Also write the result to a file; {name} stands for the input's name",
  },
  force: { kind: 'switch', section: 'output', description: 'Let --output replace a file' },
  quiet: {
    kind: 'switch',
    section: 'output',
    description: 'Print only warnings and errors on standard error',
  },
  help: { kind: 'switch', section: 'output', description: 'Show this help' },
  all: { kind: 'switch', section: 'output', description: 'With --help, show every option' },
  version: { kind: 'switch', section: 'output', description: 'Show the version' },
} as const satisfies Record<string, FlagSpec>;

export type FlagName = keyof typeof OPTION_SPECS | keyof typeof OWN_SPECS | FigureFlag;

export const FIGURE_FLAGS = Object.keys(FIGURE_SPECS) as readonly FigureFlag[];

/** The flags that every kind of figure takes. The others are about nodes. */
export const PRINT_FLAGS: readonly FlagName[] = [
  'width',
  'fontSize',
  'size',
  'noCaption',
  'noLegend',
];

const figureSpecs = FIGURE_FLAGS.map((name): [FigureFlag, FlagSpec] => [
  name,
  {
    ...FIGURE_SPECS[name],
    section: 'figure',
    refusedBy: PRINT_FLAGS.includes(name) ? [] : ['sweep'],
  },
]);

export const FLAG_SPECS: Readonly<Record<FlagName, FlagSpec>> = {
  ...OPTION_SPECS,
  ...OWN_SPECS,
  ...(Object.fromEntries(figureSpecs) as Record<FigureFlag, FlagSpec>),
};

/** From `--time-limit` to `timeLimit`. */
export const FLAGS: ReadonlyMap<string, FlagName> = new Map(
  (Object.keys(FLAG_SPECS) as FlagName[]).map((name) => [flagOf(name), name]),
);

const { json, force, quiet, help, all, version } = FLAG_SPECS;

const COMPARE_SPECS: Partial<typeof FLAG_SPECS> = {
  ...{ json, force, quiet, help, all, version },
  ...Object.fromEntries(PRINT_FLAGS.map((name) => [name, FLAG_SPECS[name]])),
};

/** These commands write only a figure. */
const DRAWN: Partial<Record<AnyCommand, string>> = {
  sweep: 'Also draw the chart',
  compare: 'Also draw how the groups cross',
};

/** Nothing if the command refuses the flag. */
export function specOf(command: AnyCommand, name: FlagName): FlagSpec | undefined {
  const description = name === 'output' ? DRAWN[command] : undefined;
  if (description) {
    const takes = `a file whose name ends in ${endingsText(PICTURE_FORMATS)}`;
    return { ...FLAG_SPECS.output, kind: 'list', takes, description };
  }
  if (command === 'compare') return COMPARE_SPECS[name];
  return FLAG_SPECS[name].refusedBy?.includes(command) ? undefined : FLAG_SPECS[name];
}
