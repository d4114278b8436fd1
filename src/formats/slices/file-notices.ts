// What there is to say about several files that are read together.
import type { Network } from '../../core/network/network';
import { InputError, type Notice, type Refusal } from '../../core/network/notice';
import { columnName, counted, listed, quoted } from '../../present/wording';
import type { Notices } from '../notices';
import { IGNORE_WEIGHTS } from '../remedies';

/** One of several files. */
export interface SliceFile {
  readonly name: string;
  readonly slice: string;
  readonly network?: Network;
  /** Why it has no edges. It is skipped, as an empty period is. */
  readonly emptiness?: Refusal;
}

/** Of the notices of one kind, so many are given in full. */
const MOST_OF_A_KIND = 3;

/** The first file is the one that a run is about, so only the others need their name as a field. */
export function refusalIn(name: string, isFirst: boolean, { reason }: InputError): InputError {
  return new InputError(isFirst ? reason : { ...reason, file: name });
}

export function isEmptiness(error: InputError): boolean {
  return ['no-edges', 'empty-filter'].includes(error.code);
}

/** A notice that several files have in the same words is given once, and its message names them. */
export function noticesOfFiles(files: readonly SliceFile[]): Notice[] {
  const kinds = new Map<string, Map<string, { notice: Notice; having: SliceFile[] }>>();
  for (const file of files) {
    for (const notice of noticesOf(file)) {
      const key = `${notice.severity} ${notice.code}`;
      const kind = kinds.get(key) ?? new Map<string, { notice: Notice; having: SliceFile[] }>();
      const same = kind.get(notice.message) ?? { notice, having: [] };
      same.having.push(file);
      kinds.set(key, kind.set(notice.message, same));
    }
  }
  const namesOf = (having: readonly SliceFile[]): string =>
    having.length === files.length
      ? 'each file'
      : listed(
          having.slice(0, MOST_OF_A_KIND).map(({ name }) => quoted(name)),
          having.length,
        );
  return [...kinds.values()].flatMap((kind) => {
    const all = [...kind.values()];
    const others = [...new Set(all.slice(MOST_OF_A_KIND).flatMap(({ having }) => having))];
    return all.slice(0, MOST_OF_A_KIND).map(({ notice, having }, index) => {
      const more =
        index === MOST_OF_A_KIND - 1 && others.length > 0
          ? ` There is more of this in ${namesOf(others)}.`
          : '';
      const isOfOne = having.length === 1;
      const message = `${isOfOne ? '' : `In ${namesOf(having)}: `}${notice.message}${more}`;
      const needsFile = isOfOne ? files.length > 1 : having[0] !== files[0];
      return { ...notice, message, ...(needsFile && { file: having[0].name }) };
    });
  });
}

/** Without the offers of other slices, which would replace those of the files. */
function noticesOf({ network, emptiness }: SliceFile): Notice[] {
  if (emptiness) {
    const message = `${emptiness.message} This file was skipped.`;
    return [{ severity: 'warning', code: 'empty-file', message, range: emptiness.range }];
  }
  return (network?.notices ?? []).flatMap((notice) => {
    if (notice.code === 'possible-slices') return [];
    const remedies = notice.remedies?.filter(({ options }) => !(options.time ?? options.layer));
    return { ...notice, ...(remedies && { remedies }) };
  });
}

/** A slice counts by the sum of its weights, so they must be of one kind. */
export function compareWeights(notices: Notices, files: readonly SliceFile[]): void {
  const read = files.flatMap(({ name, network }) =>
    network ? { name, weight: network.reading.weight } : [],
  );
  const withWeights = read.filter(({ weight }) => weight !== undefined);
  const without = read.filter(({ weight }) => weight === undefined);
  const first = withWeights.at(0);
  if (!first) return;
  const other = withWeights.find(
    ({ weight }) => weight?.toLowerCase() !== first.weight?.toLowerCase(),
  );
  const difference =
    without.length > 0
      ? `${quoted(first.name)} has weights, but in ${counted(without.length, 'file')}, such as ${quoted(without[0].name)}, each edge weighs 1`
      : other &&
        `The weights come from ${columnName(first.weight ?? '')} in ${quoted(first.name)}, but from ${columnName(other.weight ?? '')} in ${quoted(other.name)}`;
  if (!difference) return;
  const message = `${difference}. A slice with larger weights counts for more.`;
  notices.warn('mixed-weights', message, { remedies: [IGNORE_WEIGHTS] });
}
