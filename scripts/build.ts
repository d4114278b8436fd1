import { buildAll } from './support/bundles';
import { runScript } from './support/programs';

runScript(buildAll);
