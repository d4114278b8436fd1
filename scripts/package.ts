import { packageExtension } from './packaging/vsix';
import { ROOT } from './support/paths';
import { runScript } from './support/programs';

runScript(() => packageExtension(ROOT));
