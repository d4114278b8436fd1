const ZERO_WIDTH_SPACE = '\u200b';
const LONGEST_NAME = 60;

/** A name from the user's data, on one line and short enough for a sentence. */
export function shortName(name: string): string {
  const characters = Array.from(
    name
      .slice(0, 4 * LONGEST_NAME)
      .replace(/\s+/g, ' ')
      .trim(),
  );
  if (characters.length === 0) return '""';
  return characters.length > LONGEST_NAME
    ? `${characters.slice(0, LONGEST_NAME - 1).join('')}…`
    : characters.join('');
}

/**
 * Text for notifications, CodeLenses, quick picks and the status bar. They turn `[text](link)` into
 * a link or `$(name)` into an icon, and share no way to escape either.
 */
export function inert(text: string): string {
  return text.replace(/([$\]])\(/g, `$1${ZERO_WIDTH_SPACE}(`);
}

/** Escapes all punctuation, which also keeps bare addresses from becoming links. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}
