import bidiFactory from 'bidi-js';
import type { Line, PlacedGlyph, SystemFonts } from '../../../present/picture/glyph';
import { Face } from './face';
import { fontFolders, fontSourcesIn } from './files';
import { eastAsianFontsFor, scriptOf, type Script } from './scripts';

// The entry point of a bundle that is loaded only for a figure with letters that the bundled font lacks.

/** A stretch of text with one font, script and direction. Without a face, it is in the bundled font. */
interface Run {
  text: string;
  script?: Script;
  readonly face?: Face;
  /** Of the bidirectional algorithm: odd from right to left. */
  readonly level: number;
  /** Its place from the left. */
  readonly order: number;
}

interface Letter extends Run {
  readonly isBundled: boolean;
}

const bidi = bidiFactory();
const graphemes = new Intl.Segmenter('en');

export function systemFonts(
  folders = fontFolders(),
  locale = Intl.DateTimeFormat().resolvedOptions().locale,
): SystemFonts {
  const faces = new Set<Face>();
  for (const source of fontSourcesIn(folders)) {
    try {
      const face = new Face(source);
      if (face.isUsable) faces.add(face);
    } catch {
      // A damaged file is passed over.
    }
  }

  /** A face that throws is damaged, and is not used again. */
  function using<Value>(face: Face, use: () => Value): Value | undefined {
    try {
      return use();
    } catch {
      faces.delete(face);
      return undefined;
    }
  }

  const rankings = new Map<string, Face[]>();

  function ranked(weight: number, script?: Script, preferred?: RegExp): Face[] {
    const key = `${weight} ${script?.name} ${preferred?.source}`;
    const rankOf = (face: Face): number =>
      (using(face, () => face.distanceTo(weight)) ?? 0) -
      (preferred?.test(face.name) ? 3.5 : script && face.name.includes(script.name) ? 0.5 : 0);
    const ranking =
      rankings.get(key) ?? [...faces].sort((one, other) => rankOf(one) - rankOf(other));
    rankings.set(key, ranking);
    return ranking;
  }

  function runsOf(letters: readonly Letter[], weight: number, failed: ReadonlySet<Face>): Run[] {
    const preferred = eastAsianFontsFor(letters.map(({ text }) => text).join(''), locale);
    const runs: Run[] = [];
    for (const letter of letters) {
      const last = runs.at(-1);
      const { text, script } = letter;
      const draws = (wanted: string) => (face?: Face) =>
        face &&
        faces.has(face) &&
        !failed.has(face) &&
        using(face, () => face.canDraw(wanted, script));
      const choose = (): Face | undefined => {
        // One font for all letters of a script, since only those of one font can join.
        const kin = letters.filter((other) => !other.isBundled && other.script === script);
        const ranking = [last?.face, ...ranked(weight, script, preferred)];
        if (script && script !== last?.script) ranking.shift();
        const forAll = ranking.find(draws(kin.map((other) => other.text).join('')));
        return forAll ?? (script?.tags ? undefined : ranking.find(draws(text)));
      };
      const face = letter.isBundled ? undefined : choose();
      const isSameScript = !script || !last?.script || script === last.script;
      if (face && last?.face === face && last.level === letter.level && isSameScript) {
        last.text += text;
        last.script ??= script;
      } else runs.push({ ...letter, face });
    }
    return runs.sort((one, other) => one.order - other.order);
  }

  return {
    lineOf(text, bold, bundledLineOf) {
      const weight = bold ? 700 : 400;
      const letters = lettersOf(text, (part) => bundledLineOf(part).isComplete);
      const failed = new Set<Face>();
      for (;;) {
        const lines = runsOf(letters, weight, failed).map(({ face, text: part, level }) => {
          if (!face) return bundledLineOf(part);
          const line = using(face, () => face.lineOf(part, weight, level % 2 === 1));
          if (line?.isComplete) return line;
          failed.add(face);
          return undefined;
        });
        if (lines.every((line) => line !== undefined)) return joinedLine(lines);
      }
    },
  };
}

/** Each with its accents. Brackets are turned where the text runs from right to left. */
function lettersOf(text: string, isBundled: (letter: string) => boolean): Letter[] {
  // bidi-js takes each half of an emoji for a Latin letter.
  const plain = text.replace(/\p{Extended_Pictographic}/gu, ({ length }) => '*'.repeat(length));
  const embedding = bidi.getEmbeddingLevels(plain);
  const places: number[] = [];
  bidi.getReorderedIndices(plain, embedding).forEach((index, place) => (places[index] = place));
  return Array.from(graphemes.segment(text), ({ segment, index }) => {
    const level = embedding.levels[index];
    const shown =
      (level % 2 === 1 && segment.length === 1 && bidi.getMirroredCharacter(segment)) || segment;
    return {
      text: shown,
      script: scriptOf(shown),
      level,
      order: places[index],
      isBundled: isBundled(shown),
    };
  });
}

function joinedLine(lines: readonly Line[]): Line {
  const glyphs: PlacedGlyph[] = [];
  let width = 0;
  for (const line of lines) {
    for (const placed of line.glyphs) glyphs.push({ ...placed, x: width + placed.x });
    width += line.width;
  }
  return { glyphs, width, isComplete: lines.every(({ isComplete }) => isComplete) };
}
