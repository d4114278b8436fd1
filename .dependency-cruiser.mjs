/** What each part of the source may import beside itself. Data flows from the top of this list down. */
const MAY_IMPORT = {
  'src/core/': [],
  'src/present/': ['src/core/'],
  'src/formats/': ['src/core/', 'src/present/'],
  'src/runtime/': ['src/core/', 'src/present/', 'src/formats/'],
  'src/editor/': ['src/core/', 'src/present/', 'src/formats/', 'src/runtime/'],
  'src/cli/': ['src/core/', 'src/present/', 'src/formats/', 'src/runtime/'],
  'webview/': ['src/core/', 'src/present/', 'src/runtime/'],
};

const NODE_ONLY = '^src/(runtime/node/|cli/|(index|extension|jobs)\\.ts$)';

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-cycles', {}, { circular: true }),
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) =>
      rule(
        'one-direction',
        { path: `^${folder}` },
        { path: '^(src|webview)/', pathNot: [folder, ...allowed] },
      ),
    ),
    rule(
      'node-modules-only-in-node-code',
      { pathNot: NODE_ONLY },
      { dependencyTypes: ['core'], pathNot: '^vscode$' },
    ),
    rule('node-code-only-from-node-code', { pathNot: NODE_ONLY }, { path: NODE_ONLY }),
    rule(
      'vscode-only-in-editor',
      { pathNot: '^src/(editor/|extension)' },
      { path: '(^|/)vscode(/|$)' },
    ),
    rule(
      'toolkit-in-one-file',
      { pathNot: '^webview/toolkit\\.tsx?$' },
      { path: 'webview-ui-toolkit' },
    ),
  ],
  options: { doNotFollow: 'node_modules', tsPreCompilationDeps: true },
};
