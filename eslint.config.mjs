import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The folders of `src` that each one may import. Data flows from the top of this list down. */
const mayImport = {
  graph: [],
  formats: ['graph'],
  gals: ['graph'],
  analysis: ['graph', 'gals'],
  layout: ['graph', 'gals', 'analysis', 'formats'],
  run: ['graph', 'formats', 'gals', 'analysis', 'layout', 'protocol'],
  protocol: ['formats', 'analysis', 'layout', 'run'],
  editor: ['graph', 'formats', 'analysis', 'layout', 'run', 'protocol'],
  cli: ['formats', 'analysis', 'run'],
};

/** These must be able to run in a browser's worker. */
const portable = ['graph', 'formats', 'gals', 'analysis', 'layout', 'protocol'];

const noVscode = { regex: '^vscode$', message: 'Only src/editor imports vscode.' };
const noNode = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: "This folder runs without Node's modules.",
};

function directionsOf(folder) {
  const barred = Object.keys(mayImport).filter(
    (other) => other !== folder && !mayImport[folder].includes(other),
  );
  const isPortable = portable.includes(folder);
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join('|')})/`, message: `src/${folder} may not import this.` },
    ...(folder === 'editor' ? [] : [noVscode]),
    ...(isPortable ? [noNode] : []),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(isPortable ? ['process', 'Buffer', 'require'] : [])],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', '.cache', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['src/**/*.ts', 'webview/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts', 'scripts/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { rules: { eqeqeq: 'error' } },
  ...Object.keys(mayImport).map(directionsOf),
  {
    files: ['webview/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [noVscode, noNode] }] },
  },
);
