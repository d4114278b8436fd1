import { ensureInstallation } from './installation';

export async function setup() {
  await ensureInstallation();
}
