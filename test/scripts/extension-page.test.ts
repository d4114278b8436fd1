import { describe, expect, it } from 'vitest';
import { extensionPageOf } from '../../scripts/packaging/extension-page';
import { folderWith } from '../cli/gals';

describe("the extension's page", () => {
  it('embeds pictures, and links to the pages of the manual within itself', () => {
    const root = folderWith({
      'README.md': '![Panel](a.png) [Use](use.md#start) [Terms](LICENSE)\n',
      'use.md': '# Use\n![Detail](a.png)[again](use.md)\n',
      'a.png': 'png',
    });
    expect(extensionPageOf(root).split('\n').filter(Boolean)).toEqual([
      '![](data:image/png;base64,cG5n) [Use](#use-md) Terms (`LICENSE` in the source)',
      '<a id="use-md"></a>',
      '# Use',
      '[again](#use-md)',
    ]);
  });

  it('leaves code and absolute links as they are', () => {
    const readme = '`f[i](x)` [a](https://example.org/a.md) [b](#b)\n```\ng[j](y)\n```\n';
    expect(extensionPageOf(folderWith({ 'README.md': readme }))).toBe(readme);
  });
});
