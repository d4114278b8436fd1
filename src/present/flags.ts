import type { Refusal } from '../core/network/notice';
import { flagOf } from '../core/options';
import { listed } from './wording';

/** The shells differ in how they quote. `posix` stands for sh, bash and zsh, and `old-powershell` for Windows' own. */
export type Shell = 'posix' | 'fish' | 'powershell' | 'old-powershell' | 'cmd';

/** Options as a user would type them after `gals`. */
export function flagsText(options: object, shell?: Shell): string {
  return Object.entries(options)
    .flatMap(([name, value]) => [value].flat().map((item: unknown) => [name, item] as const))
    .filter(([, value]) => value !== undefined && value !== false && value !== '')
    .map(([name, value]) => {
      const [flag, text] = [flagOf(name), String(value)];
      if (value === true) return flag;
      // Without "=", such a value would be read as the next flag.
      if (text.startsWith('--')) return shellWord(`${flag}=${text}`, shell);
      return `${flag} ${shellWord(text, shell)}`;
    })
    .join(' ');
}

const QUOTERS: Readonly<Record<Shell, (word: string) => string>> = {
  posix: (word) => `'${word.replaceAll("'", "'\\''")}'`,
  fish: (word) => `'${word.replace(/['\\]/g, '\\$&')}'`,
  // PowerShell also takes typographic single quotes for quotes.
  powershell: (word) => `'${word.replace(/['\u2018-\u201b]/g, '$&$&')}'`,
  // It passes quotes on to a program as they are, which then reads them as the end of the word.
  'old-powershell': (word) => QUOTERS.powershell(word.replace(/(\\*)"/g, '$1$1\\"')),
  // Backslashes count only before a quote, and cmd replaces %NAME% even between quotes.
  cmd: (word) =>
    word
      .split('%')
      .map((part) => `"${part.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`)
      .join('^%'),
};

/** Where the shell is not known, double quotes are used wherever all shells read them alike. */
export function shellWord(word: string, shell?: Shell): string {
  // PowerShell splits a bare word such as -a.b at its dot.
  const isSplit = shell?.endsWith('powershell') && word.startsWith('-');
  if (/^[\p{L}\p{N}_.:/-]+$|^--[\w=-]+$/u.test(word) && !isSplit) return word;
  if (shell) return QUOTERS[shell](word);
  return /["$`!\n]|\\(?:\\|$)/.test(word) ? QUOTERS.posix(word) : `"${word}"`;
}

/** The kind of the shell at this path. */
export function shellAt(path: string): Shell | undefined {
  const name = /([^/\\]+?)(?:\.exe)?$/i.exec(path)?.[1].toLowerCase() ?? '';
  if (name.startsWith('pwsh')) return 'powershell';
  if (name === 'powershell') return 'old-powershell';
  if (name === 'cmd' || name === 'fish') return name;
  return /^(?:(?:ba|z|da|k|a)?sh|wsl)$/.test(name) ? 'posix' : undefined;
}

/** A line for each remedy of a notice or refusal, and one for the options to look at. */
export function flagAdvice({ remedies = [], see = [] }: Refusal): string[] {
  const lines = remedies.flatMap(({ title, options }) => {
    const flags = flagsText(options);
    const removed = Object.entries(options).filter(([, value]) =>
      Array.isArray(value) ? value.length === 0 : !value && value !== 0,
    );
    const leftOut =
      removed.length > 0 && `leave out ${listed(removed.map(([name]) => flagOf(name)))}`;
    return flags || leftOut ? `${title}: ${flags || leftOut}` : [];
  });
  return see.length > 0 ? [...lines, `See ${listed(see.map(flagOf))}`] : lines;
}

/** The message with its advice, on one line, for scripts that show nothing else. */
export function noticeWithFlags(notice: Refusal): string {
  const advice = flagAdvice(notice).map((line) => `(${line})`);
  return [notice.message, ...advice].join(' ');
}
