import { join } from 'node:path';
import { PanelDriver } from '../test/e2e/panel-driver';
import { withVsCode, type Workbench } from '../test/e2e/support';
import { dataPath, hasData } from '../test/support/data';
import { ROOT } from './support/paths';
import { runScript } from './support/programs';

const FILES = ['football.gml', 'as-22july06.gml'];
const imagePath = (name: string): string => join(ROOT, 'docs', 'images', name);

async function takeScreenshots(code: Workbench): Promise<void> {
  const panel = new PanelDriver(code);
  await code.execute('workbench.action.closeSidebar');

  await panel.detect('football.gml');
  await code.execute('vscode.setEditorLayout', {
    orientation: 0,
    groups: [{ size: 0.24 }, { size: 0.76 }],
  });
  await panel.isAtRest();
  await code.page.locator('.part.editor').screenshot({ path: imagePath('panel.png') });

  await code.setTheme('light');
  await panel.detect('as-22july06.gml');
  await code.execute('vscode.setEditorLayout', {
    orientation: 0,
    groups: [{ size: 0.24 }, { size: 0.76 }],
  });
  await panel.isAtRest();
  await panel.find('body').screenshot({ path: imagePath('overview.png') });
}

runScript(async () => {
  if (!hasData) throw new Error('Set GALS_DATA to the folder of public networks.');
  const files = Object.fromEntries(
    FILES.map((name) => [name, { copy: dataPath('networks', name) }]),
  );
  const settings = {
    'editor.minimap.enabled': false,
    'breadcrumbs.enabled': false,
    'editor.largeFileOptimizations': false,
  };
  await withVsCode({ files, settings, viewport: { width: 1440, height: 800 } }, takeScreenshots);
});
