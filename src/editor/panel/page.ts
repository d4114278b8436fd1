import * as vscode from 'vscode';

/** The only inline styles: the one that Cytoscape adds, and the toolkit's empty one. */
const STYLE_HASHES = [
  "'sha256-pgvDUBa4IjFA2yuSJ2cqcyxmNYJMborsd0ORcRv9vw8='",
  "'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU='",
];

/** A browser offers `randomUUID` only to secure pages, so this does without. */
export function randomToken(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Loads the panel's bundle, and allows nothing else. No text of the user's goes into this HTML. */
export function loadPage(webview: vscode.Webview, extensionUri: vscode.Uri): void {
  const bundles = vscode.Uri.joinPath(extensionUri, 'dist');
  const addressOf = (name: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(bundles, name)).toString();
  const nonce = randomToken();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource} ${STYLE_HASHES.join(' ')}`,
    `font-src ${webview.cspSource}`,
    // A figure's SVG is loaded as an image, for its preview and for a PNG.
    'img-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [bundles] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Communities</title>
    <link rel="stylesheet" href="${addressOf('webview.css')}">
  </head>
  <body>
    <script nonce="${nonce}" src="${addressOf('webview.js')}"></script>
  </body>
</html>`;
}
