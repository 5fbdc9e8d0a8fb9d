// Installs what the applications in demo/back-ends run on, and says where it is.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { aptInstall, attempt, canUseApt, fail, findOnPath, isExecutable } from './shell.mjs';

const CONDA = [
  'python=3.12',
  'fastapi-core=0.136.3',
  'pydantic=2.14.1',
  'uvicorn=0.54.0',
  'django=5.2.9',
  'djangorestframework=3.16.1',
];
/** These start no service, as `mariadb-server` would. */
const DEBIAN = ['mariadb-server-core', 'mariadb-client-core', 'php-mysql'];
/** These are only unpacked, since installing them would start Apache. */
const WORDPRESS = ['wordpress', 'wordpress-theme-twentytwentythree'];

const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'mortise');
const [conda, unpacked] = [join(cache, 'python'), join(cache, 'wordpress')];

export const python = process.env.PYTHON_BIN ?? join(conda, 'bin/python');
export const wordpress = process.env.WORDPRESS_DIR ?? join(unpacked, 'usr/share/wordpress');
export const findMariadb = () => findOnPath('mariadbd') ?? ['/usr/sbin/mariadbd'].find(isExecutable);

/** Fills `folder` anew, unless it already holds these packages. Tells whether it does now. */
function provide(folder, packages, install) {
  const [stamp, wanted] = [join(folder, 'packages.txt'), packages.join('\n')];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return true;
  rmSync(folder, { recursive: true, force: true });
  if (!install()) return false;
  writeFileSync(stamp, wanted);
  return true;
}

export function installPython() {
  const create = ['create', '-y', '-q', '-p', conda, '--override-channels', '-c', 'conda-forge', ...CONDA];
  if (!process.env.PYTHON_BIN && !provide(conda, CONDA, () => attempt('micromamba', create)))
    fail(`These tests need micromamba, or PYTHON_BIN set to a Python that has: ${CONDA.slice(1).join(' ')}`);
}

export function installWordPress() {
  const isReady = () =>
    findMariadb() &&
    findOnPath('mariadb') &&
    findOnPath('mariadb-install-db') &&
    attempt('php', ['--ri', 'mysqli'], { stdio: 'ignore' });
  if (!isReady() && canUseApt()) aptInstall(...DEBIAN);
  if (!isReady())
    fail(`These tests need MariaDB and PHP's driver for it. Run: sudo apt-get install ${DEBIAN.join(' ')}`);
  if (!process.env.WORDPRESS_DIR && !provide(unpacked, WORDPRESS, unpackWordPress))
    fail("These tests need Debian's apt-get, or WORDPRESS_DIR set to WordPress 6 with the theme Twenty Twenty-Three.");
}

function unpackWordPress() {
  const options = { cwd: unpacked };
  mkdirSync(unpacked, { recursive: true });
  if (canUseApt()) attempt('apt-get', ['update', '-qq']);
  return (
    attempt('apt-get', ['download', '-qq', ...WORDPRESS], options) &&
    readdirSync(unpacked).every((file) => attempt('dpkg-deb', ['-x', file, '.'], options))
  );
}
