import { aptInstall, attempt, canUseApt, fail, findOnPath, isExecutable } from './shell.mjs';

const DISABLED_FEATURES = [
  // Each window would start renderers that no test sees, at twice the cost of its page.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
  // Chromium reads only the last such list, so this one repeats Playwright's.
  'AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints',
  'PaintHolding,PreconnectToSearch,SuppressFullscreenFromUnfocusedView,TcpPortRandomizationWin,ThirdPartyStoragePartitioning',
];

export const CHROMIUM_ARGS = [
  `--disable-features=${DISABLED_FEATURES}`,
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

export async function findChromium() {
  const { CHROMIUM_BIN } = process.env;
  if (CHROMIUM_BIN) {
    return (
      [CHROMIUM_BIN].find(isExecutable) ??
      findOnPath(CHROMIUM_BIN) ??
      fail(`CHROMIUM_BIN is ${CHROMIUM_BIN}, which is not a program.`)
    );
  }
  const installed = findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome');
  return installed ?? [MAC_CHROME, (await import('playwright')).chromium.executablePath()].find(isExecutable);
}

export const findFirefox = () => process.env.FIREFOX_BIN ?? findOnPath('firefox-esr', 'firefox');

export async function installChromium() {
  if (await findChromium()) return;
  if (!(canUseApt() && aptInstall('chromium'))) attempt('npx', ['playwright', 'install', 'chromium']);
  if (!(await findChromium())) fail('The tests need Chromium. Run: npx playwright install --with-deps chromium');
}

export function installOtherEngines() {
  const missing = () => [
    ...(findFirefox() ? [] : ['firefox-esr']),
    ...(findOnPath('WebKitWebDriver') ? [] : ['webkit2gtk-driver']),
    ...(findOnPath('xvfb-run') && findOnPath('xauth') ? [] : ['xvfb', 'xauth']),
  ];
  if (missing().length && canUseApt()) aptInstall(...missing());
  if (missing().length)
    fail(`These tests need Linux, Firefox and WebKitGTK. Run: sudo apt-get install ${missing().join(' ')}`);
}
