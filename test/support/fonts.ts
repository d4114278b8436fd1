import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import opentype from 'opentype.js';
import { ROOT } from '../../scripts/support/paths';

/** A font with CFF outlines, in which each letter is a filled square. */
export function madeFont(
  name: string,
  letters: string,
  { advance = 1000, weight = 400, fsType = 0 } = {},
) {
  const path = new opentype.Path();
  path.moveTo(100, 0);
  path.lineTo(700, 0);
  path.lineTo(700, 700);
  path.lineTo(100, 700);
  path.close();
  const glyphs = [undefined, ...new Set(letters)].map(
    (letter, at) =>
      new opentype.Glyph({
        name: at ? `letter${at}` : '.notdef',
        unicode: letter?.codePointAt(0),
        advanceWidth: advance,
        path,
      }),
  );
  const names = { familyName: name, styleName: 'Regular', postScriptName: name };
  const font = new opentype.Font({
    ...names,
    unitsPerEm: 1000,
    ascender: 800,
    descender: -200,
    glyphs,
  });
  Object.assign(font.tables.os2, { usWeightClass: weight, fsType });
  return Buffer.from(font.toArrayBuffer());
}

/** A TrueType font, unpacked from the WOFF file of a package. */
export function installedFont(family: string, subset: string) {
  const name = `node_modules/@fontsource/${family}/files/${family}-${subset}-400-normal.woff`;
  const woff = readFileSync(join(ROOT, name));
  const count = woff.readUInt16BE(12);
  const directory = Buffer.alloc(12 + 16 * count);
  woff.copy(directory, 0, 4, 8);
  directory.writeUInt16BE(count, 4);
  let end = directory.length;
  const tables = Array.from({ length: count }, (_, table) => {
    const [tag, offset, stored, length] = [0, 4, 8, 12].map((at) =>
      woff.readUInt32BE(44 + 20 * table + at),
    );
    [tag, 0, end, length].forEach((value, at) =>
      directory.writeUInt32BE(value, 12 + 16 * table + 4 * at),
    );
    end += length;
    const bytes = woff.subarray(offset, offset + stored);
    return stored < length ? inflateSync(bytes) : bytes;
  });
  return Buffer.concat([directory, ...tables]);
}

/** A .ttc file. */
export function collectionOf(fonts: Buffer[]) {
  const header = Buffer.alloc(12 + 4 * fonts.length);
  header.write('ttcf\0\x01');
  header.writeUInt32BE(fonts.length, 8);
  let start = header.length;
  const moved = fonts.map((font, index) => {
    header.writeUInt32BE(start, 12 + 4 * index);
    const copy = Buffer.from(font);
    for (let at = 20; at < 12 + 16 * font.readUInt16BE(4); at += 16)
      copy.writeUInt32BE(font.readUInt32BE(at) + start, at);
    start += font.length;
    return copy;
  });
  return Buffer.concat([header, ...moved]);
}
