// A font for a PDF, made of just the glyphs that it shows. Since it is built from outlines, the kind of
// font that they came from does not matter. The form is that of Adobe's Technical Notes 5176 and 5177.
import { crc32 } from '../../core/crc32';
import { joined } from '../../core/graph/grow';
import type { Glyph, PlacedGlyph } from './glyph';
import type { PdfFile } from './pdf-file';
import { bytesOf } from './png';

const OPERATOR = { move: 21, line: 5, curve: 8, end: 14 };
/** The number of the first string that a font defines itself. */
const OWN_STRINGS = 391;
/** The longest list that a CMap may have. */
const MOST_MAPPINGS = 100;

export class PdfFont {
  /** A glyph has one code for each text that it stands for. Codes begin at 1. */
  private readonly entries: Pick<PlacedGlyph, 'glyph' | 'text'>[] = [];
  private readonly codes = new Map<Glyph, Map<string, number>>();

  constructor(private readonly name: string) {}

  /** The glyph's code, as a string of PDF. */
  codeOf({ glyph, text }: PlacedGlyph): string {
    const byText = this.codes.get(glyph) ?? new Map<string, number>();
    const code = byText.get(text) ?? this.entries.push({ glyph, text });
    this.codes.set(glyph, byText.set(text, code));
    return `<${hexOf(code)}>`;
  }

  /** Gives the reference to the font. */
  addTo(file: PdfFile): string {
    const glyphs = this.entries.map(({ glyph }) => glyph);
    const shapes = glyphs.map(charstringOf);
    // A prefix of six capitals says that a font is a subset, and tells two subsets apart.
    const sum = crc32(joined(shapes)) >>> 0;
    const prefix = [0, 1, 2, 3, 4, 5].map((at) => 65 + (Math.floor(sum / 26 ** at) % 26));
    const name = `${String.fromCharCode(...prefix)}+${this.name.replace(/[^\w-]/g, '').slice(0, 56)}`;
    const box = boxAround(glyphs);
    const program = file.addStream('/Subtype/CIDFontType0C', programOf(name, shapes, box));
    const descriptor = file.add(
      `/Type/FontDescriptor/FontName/${name}/Flags 4/FontBBox[${box.join(' ')}]/ItalicAngle 0` +
        `/Ascent 905/Descent -212/CapHeight 716/StemV 80/FontFile3 ${program}`,
    );
    const descendant = file.add(
      `/Type/Font/Subtype/CIDFontType0/BaseFont/${name}/FontDescriptor ${descriptor}` +
        '/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>' +
        `/W[1[${glyphs.map(({ advance }) => advance).join(' ')}]]`,
    );
    return file.add(
      `/Type/Font/Subtype/Type0/BaseFont/${name}/Encoding/Identity-H/DescendantFonts[${descendant}]` +
        `/ToUnicode ${file.addStream('', this.textMap())}`,
    );
  }

  /** From codes to letters, for search and copying. */
  private textMap(): string {
    const pairs = this.entries.flatMap(({ text }, at) =>
      text === '' ? [] : `<${hexOf(at + 1)}> <${utf16Of(text)}>`,
    );
    const lists = [];
    for (let at = 0; at < pairs.length; at += MOST_MAPPINGS) {
      const some = pairs.slice(at, at + MOST_MAPPINGS);
      lists.push(`${some.length} beginbfchar`, ...some, 'endbfchar');
    }
    return [
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
      '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
      '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
      '1 begincodespacerange <0000> <ffff> endcodespacerange',
      ...lists,
      'endcmap CMapName currentdict /CMap defineresource pop end end',
    ].join('\n');
  }
}

/** In hexadecimal digits. */
export function utf16Of(text: string): string {
  return Array.from({ length: text.length }, (_, at) => hexOf(text.charCodeAt(at))).join('');
}

function hexOf(value: number): string {
  return value.toString(16).padStart(4, '0');
}

function boxAround(glyphs: readonly Glyph[]): number[] {
  const box = [0, 0, 0, 0];
  for (const { contours } of glyphs) {
    contours.flat(2).forEach((value, at) => {
      box[at % 2] = Math.min(box[at % 2], Math.floor(value));
      box[2 + (at % 2)] = Math.max(box[2 + (at % 2)], Math.ceil(value));
    });
  }
  return box;
}

function charstringOf({ advance, contours }: Glyph): Uint8Array {
  const shortNumber = (value: number): number[] =>
    Math.abs(value) <= 107 ? [value + 139] : [28, ...bytesOf(value, 2)];
  const bytes = shortNumber(advance);
  const last = [0, 0];
  for (const contour of contours) {
    contour.forEach((points, at) => {
      points.map(Math.round).forEach((value, index) => {
        bytes.push(...shortNumber(value - last[index % 2]));
        last[index % 2] = value;
      });
      bytes.push(at === 0 ? OPERATOR.move : points.length === 2 ? OPERATOR.line : OPERATOR.curve);
    });
  }
  return Uint8Array.from([...bytes, OPERATOR.end]);
}

/** A font in the Compact Font Format, in which each glyph's code is its number. */
function programOf(name: string, shapes: readonly Uint8Array[], box: number[]): Uint8Array {
  const count = shapes.length + 1;
  const textOf = (text: string): Uint8Array => new TextEncoder().encode(text);
  // All numbers have one length, so that the offsets do not depend on their own values.
  const entry = (operator: number[], ...values: number[]): number[] => [
    ...values.flatMap((value) => [29, ...bytesOf(value, 4)]),
    ...operator,
  ];
  const privateEntries = Uint8Array.from(entry([21], 0));
  const partsAt = (offsets: readonly number[]): Uint8Array[] => {
    const [, charset, selection, glyphs, fonts, own] = offsets;
    const top = [
      ...entry([12, 30], OWN_STRINGS, OWN_STRINGS + 1, 0),
      ...entry([12, 34], count),
      ...entry([5], ...box),
      ...entry([15], charset),
      ...entry([12, 37], selection),
      ...entry([17], glyphs),
      ...entry([12, 36], fonts),
    ];
    return [
      joined([
        Uint8Array.of(1, 0, 4, 4),
        indexOf([textOf(name)]),
        indexOf([Uint8Array.from(top)]),
        indexOf(['Adobe', 'Identity'].map(textOf)),
        // No subroutines.
        Uint8Array.of(0, 0),
      ]),
      Uint8Array.of(2, 0, 1, ...bytesOf(count - 2, 2)),
      Uint8Array.of(3, 0, 1, 0, 0, 0, ...bytesOf(count, 2)),
      indexOf([Uint8Array.of(OPERATOR.end), ...shapes]),
      indexOf([Uint8Array.from(entry([18], privateEntries.length, own))]),
      privateEntries,
    ];
  };
  return joined(partsAt(startsOf(partsAt([0, 0, 0, 0, 0, 0]))));
}

function indexOf(items: readonly Uint8Array[]): Uint8Array {
  const offsets = startsOf(items).flatMap((start) => bytesOf(start + 1, 4));
  return joined([Uint8Array.from([...bytesOf(items.length, 2), 4, ...offsets]), ...items]);
}

/** Where each part begins when they are joined, and last where they end. */
function startsOf(parts: readonly Uint8Array[]): number[] {
  let end = 0;
  return [0, ...parts.map(({ length }) => (end += length))];
}
