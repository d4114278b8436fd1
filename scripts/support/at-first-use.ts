import type { Plugin } from 'esbuild';

const NAMESPACE = 'at-first-use';

/** A module in a file of its own. */
export interface Part {
  /** As imports name it. */
  readonly imported: string;
  /** In dist/, without the ending. */
  readonly out: string;
}

/**
 * Loads these parts, and the modules of Node, when one of their exports is first read, and not when the
 * bundle starts. For `import`, esbuild copies a CommonJS module's own properties and keeps its
 * prototype, so the prototype does the loading.
 */
export function atFirstUse(parts: readonly Part[]): Plugin {
  const sources = new Map(parts.map(({ imported, out }) => [imported, `__dirname + "/${out}.js"`]));
  const filter = new RegExp(`^(node:.+|${[...sources.keys()].join('|').replaceAll('.', '\\.')})$`);
  return {
    name: NAMESPACE,
    setup(build) {
      build.onResolve({ filter }, ({ path, kind }) =>
        kind === 'import-statement'
          ? { path, namespace: NAMESPACE, sideEffects: false }
          : undefined,
      );
      build.onLoad({ filter, namespace: NAMESPACE }, ({ path }) => ({
        contents: `let loaded;
          const get = (_, name) =>
            name === '__esModule' ? false : (loaded ??= require(${sources.get(path) ?? `"${path}"`}))[name];
          module.exports = Object.create(new Proxy({}, { get }));`,
      }));
    },
  };
}
