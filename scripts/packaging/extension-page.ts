/** The README as the extension's page can show it: that page resolves no relative address. */
export function extensionPageOf(readme: string): string {
  return readme
    .replace(/!\[[^\]]*\]\((?!https:)[^)]*\)\n*/g, '')
    .replace(/\[([^\]]*)\]\((?!https?:|#)[^)]*\)/g, '$1');
}
