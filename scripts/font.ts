// Writes the glyph outlines with which `gals` draws text into a PNG or PDF. Run it after changing LETTERS.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'opentype.js';
import { EM } from '../src/present/picture/glyph';
import { ROOT } from './support/paths';

const SUBSETS = ['latin', 'latin-ext', 'vietnamese', 'greek', 'cyrillic'];
const LETTERS =
  /[ -\u017f\u018f\u01a0\u01a1\u01af\u01b0\u01cd-\u01dc\u0218-\u021b\u0259\u02bb\u02bc\u0386-\u03ce\u0401-\u045f\u0490\u0491\u1ea0-\u1ef9\u2013-\u2026\u203a\u20ac\u2212]/;

/** Each letter's advance, then its outline as SVG's commands M, L and Q with relative coordinates. */
function glyphsOf(weight: number): Record<string, string> {
  const glyphs: Record<string, string> = {};
  for (const subset of SUBSETS) {
    const name = `node_modules/@fontsource/arimo/files/arimo-${subset}-${weight}-normal.woff`;
    const font = parse(new Uint8Array(readFileSync(join(ROOT, name))).buffer);
    for (let code = 0; code < 0x2300; code++) {
      const letter = String.fromCharCode(code);
      if (!LETTERS.test(letter) || font.charToGlyphIndex(letter) <= 0) continue;
      const glyph = font.charToGlyph(letter);
      let text = String(Math.round(((glyph.advanceWidth ?? 0) * EM) / font.unitsPerEm));
      let [lastX, lastY] = [0, 0];
      const step = (x: number, y: number): string => {
        const offset = `${Math.round(x) - lastX} ${Math.round(y) - lastY}`;
        [lastX, lastY] = [Math.round(x), Math.round(y)];
        return offset;
      };
      for (const command of glyph.getPath(0, 0, EM).commands) {
        if (command.type === 'Z') continue;
        const control = command.type === 'Q' ? `${step(command.x1, command.y1)} ` : '';
        const part = `${command.type}${control}${step(command.x, command.y)}`;
        if (part !== 'L0 0') text += part;
      }
      glyphs[letter] ??= text.replaceAll(' -', '-');
    }
  }
  return glyphs;
}

const font = { regular: glyphsOf(400), bold: glyphsOf(700) };
writeFileSync(join(ROOT, 'src/present/picture/font.json'), `${JSON.stringify(font)}\n`);
