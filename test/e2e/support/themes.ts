import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstallation } from './installation';

export const THEMES = {
  dark: { name: 'Dark Modern', cssClass: 'vs-dark' },
  light: { name: 'Light Modern', cssClass: 'vs' },
  highContrast: { name: 'High Contrast', cssClass: 'hc-black' },
  highContrastLight: { name: 'High Contrast Light', cssClass: 'hc-light' },
};

export type Theme = keyof typeof THEMES;

/** The ids differ between releases, and an old one makes VS Code rewrite the settings under us. */
export async function themeSetting(theme: Theme) {
  const { codeServer } = await ensureInstallation();
  const manifest = join(codeServer.vscode, 'extensions', 'theme-defaults', 'package.json');
  const themes: { id: string }[] = JSON.parse(readFileSync(manifest, 'utf8')).contributes.themes;
  const match = themes.find(({ id }) => id.replace(/^Default /, '') === THEMES[theme].name);
  if (!match) throw new Error(`This VS Code has no theme ${THEMES[theme].name}.`);
  return { 'workbench.colorTheme': match.id };
}
