import { chromeLauncher } from '@web/test-runner';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../../scripts/browsers.mjs';

export const firefoxLauncher = () =>
  chromeLauncher({
    puppeteer,
    concurrency: 1, // with 2, tests time out
    launchOptions: {
      browser: 'firefox',
      executablePath: findFirefox(),
      extraPrefsFirefox: {
        'network.dns.disabled': true, // tests use an IP address
        'browser.sessionhistory.max_entries': 10_000, // all files share a tab, and at the usual 50 old entries drop out
        'app.update.enabled': false,
        'app.normandy.enabled': false,
        'toolkit.telemetry.enabled': false,
        'datareporting.policy.dataSubmissionEnabled': false,
        'network.captive-portal-service.enabled': false,
        'network.connectivity-service.enabled': false,
      },
    },
    // Teach Puppeteer Playwright's key names: 'Space' and chords such as 'Shift+Tab'.
    async createPage({ context }) {
      const page = await context.newPage();
      const { keyboard } = page;
      keyboard.press = async (chord) => {
        const keys = chord.split(/\+(?=.)/).map((key) => (key === 'Space' ? ' ' : key));
        for (const key of keys) await keyboard.down(key);
        for (const key of keys.reverse()) await keyboard.up(key);
      };
      return page;
    },
  });
