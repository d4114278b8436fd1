/** A space stands for any run of blanks. */
export const SEPARATORS = ['\t', ';', '|', ',', ' '] as const;
export type Separator = (typeof SEPARATORS)[number];

export const SEPARATOR_NAMES: Readonly<Record<Separator, string>> = {
  '\t': 'tabs',
  ';': 'semicolons',
  '|': 'bars',
  ',': 'commas',
  ' ': 'spaces',
};

export interface Dialect {
  readonly separator: Separator;
  /** Whether 'single quotes' enclose fields. Elsewhere they are apostrophes. */
  readonly singleQuotes?: boolean;
  /** Whether each row is in brackets, as Python prints a tuple. */
  readonly tuples?: boolean;
  /** Whether a row of numbers that lacks the separator is split at its spaces. */
  readonly fallsBackOnSpaces?: boolean;
  /** Whether blanks just inside quotes belong to the value. */
  readonly keepsPadding?: boolean;
}
