import { fragment, launch, serveSite } from '../../tests/support/browser.js';

const browser = await launch();
const { site } = await serveSite();
const page = await browser.newPage({ viewport: { width: 1280, height: 820 } });
const grammar = 'E → E + T | T\nT → T * F | F\nF → ( E ) | id';
await page.goto(site + fragment({ grammar, method: 'slr1', view: 'parse', input: 'id * id + id', step: 7 }));
await page.locator('.node').first().waitFor();
await page.waitForTimeout(1000);
await page.screenshot({ path: 'docs/screenshot.png' });
await browser.close();
