import { FORMAT_NAMES, type ReadOptions } from '../formats/read-options';
import { EFFORTS, METHODS, type Effort, type MethodName } from '../gals/plan';

export interface Options extends ReadOptions {
  readonly method: MethodName;
  readonly effort: Effort;
  readonly seed: number;
  readonly resolution: number | 'auto';
  readonly generations?: number;
  readonly population?: number;
  readonly offspring?: number;
  readonly timeLimit?: number;
  readonly threads?: number;
  readonly truth?: string;
  readonly overlap: boolean;
  readonly stability: boolean;
  readonly significance: boolean;
}

export type OptionName = keyof Options;

export type OptionValues =
  | { readonly kind: 'choice'; readonly choices: readonly string[] }
  | { readonly kind: 'integer'; readonly minimum: number; readonly maximum: number }
  | {
      readonly kind: 'number';
      readonly minimum: number;
      readonly maximum: number;
      readonly or?: string;
    }
  | { readonly kind: 'text'; readonly takes: string }
  | { readonly kind: 'switch' };

export type OptionSpec = OptionValues & { readonly description: string };

const COLUMN = "a column's name, or its number from 1";

/** The one definition behind flags, settings and the panel's controls. */
export const OPTION_SPECS: Readonly<Record<OptionName, OptionSpec>> = {
  method: {
    kind: 'choice',
    choices: METHODS,
    description: "multilevel finds the higher Q; classic is the paper's algorithm",
  },
  effort: { kind: 'choice', choices: EFFORTS, description: 'How long to search' },
  seed: {
    kind: 'integer',
    minimum: Number.MIN_SAFE_INTEGER,
    maximum: Number.MAX_SAFE_INTEGER,
    description: 'The same seed gives the same result',
  },
  resolution: {
    kind: 'number',
    minimum: 1e-9,
    maximum: 1e9,
    or: 'auto',
    description: 'Higher gives more communities; auto estimates it from the graph',
  },
  generations: {
    kind: 'integer',
    minimum: 0,
    maximum: 1e9,
    description: "Generations to run (the paper's L)",
  },
  population: {
    kind: 'integer',
    minimum: 1,
    maximum: 10_000,
    description: "Parents kept in each generation (the paper's μ)",
  },
  offspring: {
    kind: 'integer',
    minimum: 1,
    maximum: 10_000,
    description: "Children bred in each generation (the paper's λ)",
  },
  timeLimit: {
    kind: 'number',
    minimum: 0.001,
    maximum: 1e6,
    description: "Seconds of search, in place of the effort's stopping rule",
  },
  threads: {
    kind: 'integer',
    minimum: 1,
    maximum: 256,
    description: 'Threads that breed offspring; the result does not depend on it',
  },
  format: { kind: 'choice', choices: FORMAT_NAMES, description: "The file's format" },
  header: {
    kind: 'choice',
    choices: ['auto', 'yes', 'no'],
    description: "Whether a table's first row names its columns",
  },
  source: { kind: 'text', takes: COLUMN, description: 'The column where edges start' },
  target: { kind: 'text', takes: COLUMN, description: 'The column where edges end' },
  weight: {
    kind: 'text',
    takes: "a column's or attribute's name, a column's number from 1, or none",
    description: "Where edges' weights are, or none",
  },
  negative: {
    kind: 'choice',
    choices: ['refuse', 'drop'],
    description: 'What to do with edges of negative weight',
  },
  countRepeats: { kind: 'switch', description: 'A repeated unweighted edge gains weight' },
  directed: { kind: 'switch', description: 'Use directed Q' },
  truth: {
    kind: 'text',
    takes: "a node attribute's name, or a file of node and group",
    description: 'Known groups to compare with',
  },
  overlap: { kind: 'switch', description: 'Find the further communities that a node belongs to' },
  stability: {
    kind: 'switch',
    description: 'Give each node and community a confidence, from independent runs',
  },
  significance: { kind: 'switch', description: 'Compare Q with that of rewired graphs' },
};

export const OPTION_NAMES = Object.keys(OPTION_SPECS) as readonly OptionName[];

export const DEFAULT_OPTIONS: Options = {
  method: 'multilevel',
  effort: 'balanced',
  seed: 1,
  resolution: 1,
  header: 'auto',
  negative: 'refuse',
  countRepeats: false,
  directed: false,
  overlap: false,
  stability: false,
  significance: false,
};

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
