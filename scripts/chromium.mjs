import { chromium } from 'playwright-core';
import { run } from './sandbox.mjs';

/** The Chromium that is on the PATH, or that $CHROMIUM names. */
export function launchChromium() {
  return chromium.launch({
    executablePath: run('which', [process.env.CHROMIUM ?? 'chromium']).trim(),
    args: ['--disable-gpu', '--disable-quic'],
  });
}
