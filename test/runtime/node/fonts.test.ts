import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it } from 'vitest';
import { lineOf, useSystemFonts, widthOf } from '../../../src/present/picture/font';
import { fontFolders } from '../../../src/runtime/node/fonts/files';
import { systemFonts } from '../../../src/runtime/node/fonts/system-fonts';
import { folderWith } from '../../cli/gals';
import { collectionOf, installedFont, madeFont } from '../../support/fonts';

function withFonts(files: Record<string, Uint8Array>, locale = 'en') {
  const folder = folderWith();
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  useSystemFonts(() => systemFonts([folder, join(folder, 'absent')], locale));
  return folder;
}

afterEach(() => useSystemFonts(undefined));

const fontsOf = (text: string, bold = false) =>
  lineOf(text, bold).glyphs.map(({ glyph }) => glyph.font);
const orderOf = (text: string) =>
  lineOf(text)
    .glyphs.map((placed) => placed.text)
    .join('');

describe('the fonts of the system', () => {
  it('draw and measure the letters that the bundled font lacks', () => {
    expect([lineOf('A東').isComplete, widthOf('東', false)]).toEqual([false, 1]);
    withFonts({ 'a.otf': madeFont('Made', '東京', { advance: 800 }) });
    expect(fontsOf('A東')).toEqual(['Arimo-Regular', 'Made']);
    expect([lineOf('A東').isComplete, widthOf('東京', false)]).toEqual([true, 1.6]);
    expect(lineOf('東').glyphs[0].glyph.contours[0]).toContainEqual([700, 700]);
    expect(lineOf('東都').isComplete).toBe(false);
  });

  it('are not looked for while the bundled font will do', () => {
    useSystemFonts(() => expect.unreachable());
    expect(lineOf('Łódź\u00a0Київ\tHuế').isComplete).toBe(true);
  });

  it('are chosen by weight and language, also from a collection', () => {
    const files = {
      'all.ttc': collectionOf([
        madeFont('Sansjp', '東あ'),
        madeFont('Sanssc', '東あ'),
        madeFont('Sanssc-Bold', '東あ', { weight: 700 }),
      ]),
    };
    withFonts(files);
    expect([fontsOf('東'), fontsOf('東', true), fontsOf('東あ')]).toEqual([
      ['Sanssc'],
      ['Sanssc-Bold'],
      ['Sansjp', 'Sansjp'],
    ]);
    withFonts(files, 'ja-JP');
    expect(fontsOf('東')).toEqual(['Sansjp']);
  });

  it('are passed over if their licence forbids embedding', () => {
    withFonts({ 'a.otf': madeFont('Closed', '東', { fsType: 2 }) });
    expect(lineOf('東').isComplete).toBe(false);
  });

  it('put Hebrew from right to left, with numbers and brackets in their own order', () => {
    withFonts({ 'a.ttf': installedFont('arimo', 'hebrew') });
    expect(orderOf('around אבג')).toBe('around גבא');
    expect(orderOf('אב (12) ג')).toBe('ג (12) בא');
  });

  it('join Arabic letters', () => {
    withFonts({ 'a.ttf': installedFont('noto-sans-arabic', 'arabic') });
    const [alone, joined] = ['ع', 'ععع'].map((text) =>
      lineOf(text).glyphs.map(({ glyph }) => glyph),
    );
    expect(new Set([...alone, ...joined]).size).toBe(4);
    expect(orderOf('علم')).toBe('ملع');
  });

  it('put a Devanagari vowel before its consonant', () => {
    withFonts({ 'a.ttf': installedFont('noto-sans-devanagari', 'devanagari') });
    expect(orderOf('कि')).toBe('\u093f\u0915');
  });

  it.each(['علم', 'कि', 'ที่', 'မြန်'])('do not draw %s without the rules of its script', (text) => {
    withFonts({ 'a.otf': madeFont('Bare', text) });
    expect(lineOf(text).isComplete).toBe(false);
  });

  it('give way to a sound font if one is damaged', () => {
    const sound = installedFont('arimo', 'hebrew');
    const cuts = [0, 3, 40, 400, sound.length >> 1].map((end) => sound.subarray(0, end));
    const folder = withFonts({
      ...Object.fromEntries(cuts.map((bytes, at) => [`${at}.ttf`, bytes])),
      'text.ttc': Buffer.from('ttcf is how this text begins'),
      'z.otf': madeFont('Sound', 'אב'),
    });
    if (process.platform !== 'win32') symlinkSync(folder, join(folder, 'loop'));
    expect(fontsOf('אב')).toEqual(['Sound', 'Sound']);
  });

  it('never end a figure, wherever a file is damaged', () => {
    for (const sound of [installedFont('arimo', 'hebrew'), madeFont('Sans', 'אב')]) {
      const folder = withFonts({ 'z.otf': madeFont('Sound', 'אב') });
      for (let part = 0; part < 40; part++) {
        const at = Math.floor((part / 40) * sound.length);
        const damaged = Buffer.from(sound).fill(255, at, at + Math.floor(sound.length / 40));
        writeFileSync(join(folder, 'a.ttf'), damaged);
        useSystemFonts(() => systemFonts([folder]));
        expect(lineOf('אב').isComplete).toBe(true);
      }
    }
  });

  it('are in the folders of each system, or in those of GALS_FONTS', () => {
    expect(fontFolders('win32', { WINDIR: 'D:\\Win' }, 'C:\\Users\\u')).toEqual([
      'D:\\Win\\Fonts',
      'C:\\Users\\u\\AppData\\Local\\Microsoft\\Windows\\Fonts',
    ]);
    expect(fontFolders('darwin', {}, '/Users/u')).toEqual([
      '/System/Library/Fonts',
      '/Library/Fonts',
      '/Users/u/Library/Fonts',
    ]);
    expect(fontFolders('linux', { XDG_DATA_DIRS: '/opt/share:' }, '/home/u')).toEqual([
      '/usr/share/fonts',
      '/usr/local/share/fonts',
      '/opt/share/fonts',
      '/home/u/.local/share/fonts',
      '/home/u/.fonts',
    ]);
    expect(fontFolders('win32', { GALS_FONTS: 'C:\\a;D:\\b' }, '')).toEqual(['C:\\a', 'D:\\b']);
  });
});
