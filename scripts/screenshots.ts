import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { PanelDriver } from '../test/e2e/panel-driver';
import { withVsCode, type Workbench } from '../test/e2e/support';
import { dataPath, hasData } from '../test/support/data';
import { tutorialCommands } from '../test/support/tutorial';
import { ROOT } from './support/paths';
import { runScript } from './support/programs';

const KARATE = join(ROOT, 'media', 'samples', 'karate.gml');

const imagePath = (name: string): string => join(ROOT, 'docs', 'images', name);

async function takeScreenshots(code: Workbench): Promise<void> {
  const panel = new PanelDriver(code);
  const editors = code.page.locator('.part.editor');
  const show = async (name: string): Promise<void> => {
    await panel.detect(name);
    await code.execute('vscode.setEditorLayout', {
      orientation: 0,
      groups: [{ size: 0.24 }, { size: 0.76 }],
    });
    await code.execute('notifications.clearAll');
    await panel.find('#splitter[aria-orientation=vertical]').waitFor();
    await panel.find('#trust-significance').waitFor();
    await panel.isAtRest();
  };
  await code.execute('workbench.action.closeSidebar');

  await show('football.gml');
  await editors.screenshot({ path: imagePath('panel.jpeg'), quality: 90 });

  await code.setTheme('light');
  await show('karate.gml');
  await panel.find('#community-2').click();
  await panel.find('#traits').waitFor();
  await panel.isAtRest();
  await editors.screenshot({ path: imagePath('tutorial-panel.png') });

  await panel.find('#close-details').click();
  await panel.find('#tab-checks').click();
  await panel.find('#option-significance').click();
  await panel.settlesOn('#check-significance', 'Significant');
  await panel.find('#option-stability').click();
  await panel.settlesOn('#check-stability', 'Mean confidence');
  await panel.choose('#option-truth', 'club');
  await panel.settlesOn('#comparison-flow', 'Officer');
  await panel.isAtRest();
  await panel.find('body').screenshot({ path: imagePath('tutorial-checks.png') });

  await show('contacts.txt');
  if ((await panel.find('#preview').count()) === 0) await panel.find('#reading-line').click();
  await panel.find('#role-1 [aria-selected=true]').waitFor({ state: 'attached' });
  await panel.find('header').screenshot({ path: imagePath('preview.png') });
}

function gals(args: readonly string[]): void {
  execFileSync(process.execPath, [join(ROOT, 'dist', 'cli.js'), ...args, '--force'], {
    cwd: dirname(KARATE),
  });
}

/** The tutorial's figure comes from its own command. */
function drawFigures(): void {
  const { args } = tutorialCommands().find(({ args }) => args.includes('--output')) ?? {};
  if (!args) throw new Error('The tutorial has no command with --output.');
  gals(args.with(args.indexOf('--output') + 1, imagePath('tutorial-figure.png')));
  const internet = dataPath('networks', 'as-22july06.gml');
  gals(['detect', internet, '--effort=quick', '--size=1400', '--output', imagePath('map.png')]);
}

runScript(async () => {
  if (!hasData) throw new Error('Set GALS_DATA to the folder of public networks.');
  const files = {
    'karate.gml': { copy: KARATE },
    'football.gml': { copy: dataPath('networks', 'football.gml') },
    'contacts.txt': { copy: dataPath('more-formats', 'contacts-hospital-monday.txt') },
  };
  const settings = {
    'editor.minimap.enabled': false,
    'breadcrumbs.enabled': false,
    'editor.lightbulb.enabled': 'off',
    'editor.scrollbar.vertical': 'hidden',
    'editor.scrollbar.horizontal': 'hidden',
  };
  await withVsCode({ files, settings, viewport: { width: 1440, height: 800 } }, takeScreenshots);
  drawFigures();
});
