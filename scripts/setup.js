// Installs and builds whatever is missing. Runs before any package is installed, so it imports none.
import { ensureBuild, ensurePackages } from './setup/project.js';
import { findChromium, findProgram, install, installCommand } from './setup/system.js';

const MIN_NODE = '26';
const purpose = process.argv[2];

try {
  if (process.versions.node.localeCompare(MIN_NODE, 'en', { numeric: true }) < 0) {
    throw new Error(`Spark Triage needs Node ${MIN_NODE} or later, and this is ${process.versions.node}.`);
  }
  refuseLinkedGitInstall();
  ensurePackages();
  ensureBuild();
  if ((await needsRedis()) && !findProgram('redis-server')) await install('redis-server');
  if (purpose === 'test' && !findChromium()) await offerChromium();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

// For any package that needs building, npm would link its own temporary clone into place, and then delete it.
function refuseLinkedGitInstall() {
  const { _PACOTE_NO_PREPARE_: isFromGit, npm_config_global: isGlobal, npm_config_install_links: copies } = process.env;
  if (isFromGit && isGlobal === 'true' && copies !== 'true') {
    throw new Error('npm needs one more flag for a git URL. Run: npm install --global --install-links <the same URL>');
  }
}

async function needsRedis() {
  if (purpose !== 'start') return purpose !== 'build';
  const { readEnvironment } = await import('../dist/cli/environment.js');
  return !readEnvironment().REDIS_URL;
}

// A browser is a large download for one test file, so only CI insists on it.
async function offerChromium() {
  if (process.env.CI) return install('chromium');
  const how = installCommand('chromium') ?? 'install Chromium';
  console.error(`No Chromium, so the sandbox page's tests will be skipped. Set CHROMIUM_PATH, or: ${how}`);
}
