/**
 * The scripts whose letters join or change places, with the tags by which a font says that it has the rules.
 * Tibetan and Myanmar are missing because fontkit gets some of their words wrong.
 */
const SHAPED: Readonly<Record<string, readonly string[]>> = {
  Arabic: ['arab'],
  Syriac: ['syrc'],
  Thaana: ['thaa'],
  Devanagari: ['dev2', 'deva'],
  Bengali: ['bng2', 'beng'],
  Gurmukhi: ['gur2', 'guru'],
  Gujarati: ['gjr2', 'gujr'],
  Oriya: ['ory2', 'orya'],
  Tamil: ['tml2', 'taml'],
  Telugu: ['tel2', 'telu'],
  Kannada: ['knd2', 'knda'],
  Malayalam: ['mlm2', 'mlym'],
  Sinhala: ['sinh'],
  Thai: ['thai'],
  Lao: ['lao '],
  Khmer: ['khmr'],
};

/** Any font that has the letters of these can draw them. */
const PLAIN = [
  'Latin',
  'Greek',
  'Cyrillic',
  'Armenian',
  'Georgian',
  'Hebrew',
  'Ethiopic',
  'Cherokee',
  'Canadian_Aboriginal',
  'Tifinagh',
  'Yi',
  'Han',
  'Hiragana',
  'Katakana',
  'Bopomofo',
  'Hangul',
];

export interface Script {
  readonly name: string;
  /** A font needs one of them. An unknown script has none, so that it is not drawn wrongly. */
  readonly tags?: readonly string[];
}

const PATTERNS = [...PLAIN, ...Object.keys(SHAPED)].map((name) => ({
  script: { name, tags: SHAPED[name] },
  pattern: new RegExp(`\\p{Script=${name}}`, 'u'),
}));
const UNKNOWN: Script = { name: 'Unknown', tags: [] };

/** Nothing for digits, signs and the like, which go with any script. */
export function scriptOf(letter: string): Script | undefined {
  if (/^[\p{Script=Common}\p{Script=Inherited}]+$/u.test(letter)) return undefined;
  return PATTERNS.find(({ pattern }) => pattern.test(letter))?.script ?? UNKNOWN;
}

/** Each of these languages writes some Han letters in its own way. The names are those of its usual fonts. */
const HAN_FONTS = {
  japanese: /(?:jp|JP)\b|^(?:HiraKaku|HiraginoSans-|YuGothic|Meiryo|MS-\w*Gothic|IPA|Takao)/,
  korean: /(?:kr|KR)\b|^(?:Malgun|AppleSDGothic|Nanum)/,
  traditional: /(?:tc|TC|TW)\b|JhengHei|MingLiU/,
  simplified: /(?:sc|SC|CN|GB)\b|YaHei|^(?:Sim|WenQuanYi)/,
};

/** The fonts to prefer for a text of East Asia. Han letters alone go by the user's locale. */
export function eastAsianFontsFor(text: string, locale: string): RegExp | undefined {
  if (/[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(text)) return HAN_FONTS.japanese;
  if (/\p{Script=Hangul}/u.test(text)) return HAN_FONTS.korean;
  if (!/\p{Script=Han}/u.test(text)) return undefined;
  if (/^ja\b/.test(locale)) return HAN_FONTS.japanese;
  if (/^ko\b/.test(locale)) return HAN_FONTS.korean;
  return /^zh-(?:Hant|TW|HK|MO)/.test(locale) ? HAN_FONTS.traditional : HAN_FONTS.simplified;
}
