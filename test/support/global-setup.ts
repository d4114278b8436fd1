import { buildAll } from '../../scripts/support/bundles';

/** Some tests run the bundled worker and command. */
export async function setup() {
  await buildAll();
}
