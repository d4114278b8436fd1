import {
  create,
  registerFormat,
  registerShaper,
  type Font,
  type Glyph as FontGlyph,
} from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { ArabicShaper } from 'fontkit/shapers/ArabicShaper';
import { HangulShaper } from 'fontkit/shapers/HangulShaper';
import { HebrewShaper } from 'fontkit/shapers/HebrewShaper';
import { IndicShaper } from 'fontkit/shapers/IndicShaper';
import { ThaiShaper } from 'fontkit/shapers/ThaiShaper';
import { UniversalShaper } from 'fontkit/shapers/UniversalShaper';
import { curveOf, EM, type Glyph, type Line } from '../../../present/picture/glyph';
import { readTables, type FontSource } from './files';
import type { Script } from './scripts';

// Not the whole of fontkit, whose readers of web fonts are large.
registerFormat(TTFFont);
for (const shaper of [
  ArabicShaper,
  HangulShaper,
  HebrewShaper,
  IndicShaper,
  ThaiShaper,
  UniversalShaper,
])
  registerShaper(shaper);

const TABLES_TO_CHOOSE = ['OS/2', 'cmap', 'fvar', 'head', 'maxp', 'name'];
const OUTLINE_TABLES = ['glyf', 'CFF ', 'CFF2'];
const TABLES_TO_DRAW = [
  ...TABLES_TO_CHOOSE,
  ...OUTLINE_TABLES,
  ...['GDEF', 'GPOS', 'GSUB', 'HVAR', 'avar', 'gvar', 'hhea', 'hmtx', 'loca', 'post'],
];
/** Such a font's outlines are missing, or are only a part of its pictures. */
const COLOUR_TABLES = ['CBDT', 'COLR', 'sbix'];
/** No letter reaches further, in a glyph's units. */
const LARGEST = 8 * EM;

/** Tables that fontkit reads, but does not declare. */
type LayoutTables = Partial<Record<'GSUB' | 'GPOS', { scriptList?: { tag: string }[] }>>;

/** One font of the system. Any method may throw if its file is damaged. */
export class Face {
  readonly name: string;
  private readonly summary: Font;
  private whole?: Font & LayoutTables;
  private readonly byWeight = new Map<number, { font: Font; glyphs: Map<number, Glyph> }>();

  constructor(private readonly source: FontSource) {
    this.summary = create(readTables(source, TABLES_TO_CHOOSE)) as Font;
    this.name = this.summary.postscriptName ?? 'Unnamed';
  }

  /** It has outlines of real letters, and its licence lets a document hold some of them. */
  get isUsable(): boolean {
    const has = (tag: string): boolean => this.source.tables.has(tag);
    const { noEmbedding, noSubsetting, bitmapOnly, viewOnly, editable } =
      this.summary['OS/2'].fsType;
    const isRestricted = (noEmbedding && !viewOnly && !editable) || noSubsetting || bitmapOnly;
    const isPlaceholder = /LastResort|NotDef/i.test(this.name);
    return OUTLINE_TABLES.some(has) && !COLOUR_TABLES.some(has) && !isRestricted && !isPlaceholder;
  }

  /** How unlike Arial of this weight it looks. */
  distanceTo(weight: number): number {
    const { usWeightClass, usWidthClass, fsSelection } = this.summary['OS/2'];
    const { name } = this;
    const isSans = /Sans|Gothic|Hei|Segoe|Nirmala|Leelawadee|Meiryo|Kohinoor|Tahoma/.test(name);
    return (
      (/^(?:Arimo|Arial|LiberationSans|Helvetica)/.test(name) ? 0 : isSans ? 1 : 5) +
      (name.includes('Mono') ? 5 : 0) +
      (fsSelection.italic || fsSelection.oblique ? 10 : 0) +
      Math.abs(usWidthClass - 5) +
      (this.summary.variationAxes.wght ? 0.25 : Math.abs(usWeightClass - weight) / 100)
    );
  }

  canDraw(letters: string, script?: Script): boolean {
    for (const letter of letters.replace(/\p{Default_Ignorable_Code_Point}/gu, ''))
      if (!this.summary.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0)) return false;
    if (!script?.tags) return true;
    const { GSUB, GPOS } = this.wholeFont();
    // Thai and its like need only the places of their marks.
    return (GSUB ?? GPOS)?.scriptList?.some(({ tag }) => script.tags?.includes(tag)) ?? false;
  }

  /** The text must have one script and one direction. */
  lineOf(text: string, weight: number, isRightToLeft: boolean): Line {
    const { font, glyphs } = this.atWeight(weight);
    // fontkit would give a Bengali vowel its form for the start of a word inside a word too.
    const features: Record<string, boolean> = /\p{Script=Bengali}/u.test(text)
      ? { init: false }
      : {};
    const run = font.layout(text, features, null, null, isRightToLeft ? 'rtl' : 'ltr');
    const scaled = (length: number): number => Math.round((length * EM) / font.unitsPerEm);
    const name = font === this.whole ? this.name : `${this.name}-wght${weight}`;
    let width = 0;
    const placed = run.glyphs.map((shape, index) => {
      const glyph = glyphs.get(shape.id) ?? glyphOf(shape, name, scaled);
      glyphs.set(shape.id, glyph);
      const { xAdvance, xOffset, yOffset } = run.positions[index];
      const [x, y] = [width + scaled(xOffset), scaled(yOffset)];
      width += scaled(xAdvance);
      if (![x - width, y, scaled(xAdvance)].every(isInReach)) throw new RangeError('No such place');
      return { glyph, text: String.fromCodePoint(...shape.codePoints), x, y };
    });
    const isBlank =
      /[\p{L}\p{N}\p{S}]/u.test(text) && placed.every(({ glyph }) => glyph.contours.length === 0);
    return {
      glyphs: placed,
      width,
      isComplete: !isBlank && run.glyphs.every(({ id }) => id !== 0),
    };
  }

  private wholeFont(): Font & LayoutTables {
    return (this.whole ??= create(readTables(this.source, TABLES_TO_DRAW)) as Font);
  }

  /** A font with one weight has it for all. */
  private atWeight(asked: number): { font: Font; glyphs: Map<number, Glyph> } {
    const whole = this.wholeFont();
    const weight = whole.variationAxes.wght ? asked : 0;
    const known = this.byWeight.get(weight) ?? {
      font: weight ? whole.getVariation({ wght: weight }) : whole,
      glyphs: new Map<number, Glyph>(),
    };
    this.byWeight.set(weight, known);
    return known;
  }
}

function glyphOf(shape: FontGlyph, font: string, scaled: (length: number) => number): Glyph {
  const contours: number[][][] = [];
  let last: number[] = [];
  for (const { command, args } of shape.path.commands) {
    if (command === 'closePath') continue;
    const points = args.map(scaled);
    if (command === 'moveTo') contours.push([]);
    contours[contours.length - 1].push(points.length === 4 ? curveOf(last, points) : points);
    last = points.slice(-2);
  }
  const advance = scaled(shape.advanceWidth);
  if (![advance, ...contours.flat(2)].every(isInReach)) throw new RangeError('No such outline');
  return { font, advance, contours };
}

function isInReach(length: number): boolean {
  return Math.abs(length) < LARGEST;
}
