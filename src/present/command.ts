import { DEFAULT_OPTIONS, OPTION_NAMES, OPTION_SPECS, type Command } from '../core/options';
import type { Result } from '../core/result';
import { savedNameOf } from './file-names';
import { flagsText, shellWord, type Shell } from './flags';
import { listed } from './wording';

/** The names that the command line would need. */
export interface Sources {
  readonly file: string;
  /** Where each file is a slice: those after the first. */
  readonly moreFiles?: readonly string[];
  /** When scoring: the attribute or the file of groups. */
  readonly partition?: string;
}

interface Extras {
  readonly command?: Command;
  /** They follow the run's own. */
  readonly flags?: object;
  readonly shell?: Shell;
}

interface RepeatingCommand {
  readonly text: string;
  /** What the user must save first, such as "the pins as karate.pins.csv". It may be empty. */
  readonly toSave: string;
  /** Whether it finds the same partition. */
  readonly isExact: boolean;
}

/** The `gals` command that repeats the run. */
export function commandOf(result: Result, sources: Sources, extras: Extras = {}): RepeatingCommand {
  const { file, moreFiles = [], partition = 'GROUPS' } = sources;
  const { options, score, state, origin, hasPanelPins, hasPanelPairs } = result;
  const { command = score ? 'score' : 'detect', shell } = extras;
  const savesPairs = hasPanelPairs && result.constraints?.pairs !== undefined;
  const [pin, pairs] = ['pins.csv', 'pairs.csv'].map((ending) => savedNameOf(file, ending));
  const chosen = OPTION_NAMES.filter((name) => {
    if (name === 'threads' || OPTION_SPECS[name].refusedBy?.includes(command)) return false;
    return name === 'seed' || options[name] !== DEFAULT_OPTIONS[name];
  });
  const flags = {
    ...(score && { partition }),
    ...Object.fromEntries(chosen.map((name) => [name, options[name]])),
    ...(hasPanelPins && { pin }),
    ...(hasPanelPairs && { pairs: savesPairs ? pairs : undefined }),
    ...extras.flags,
  };
  // A file name that begins with a dash would be read as a flag.
  const paths = [file, ...moreFiles].map((name) =>
    shellWord(name.replace(/^-(?=.)/, './-'), shell),
  );
  return {
    text: `gals ${command} ${paths.join(' ')} ${flagsText(flags, shell)}`,
    toSave: listed([
      ...(hasPanelPins ? [`the pins as ${pin}`] : []),
      ...(savesPairs ? [`the pairs as ${pairs}`] : []),
    ]),
    isExact:
      state === 'finished' &&
      (!origin || (origin === 'bound' && options.bound === true)) &&
      options.timeLimit === undefined,
  };
}
