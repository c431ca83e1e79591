import { expect } from 'chai';
import { describeFramework, expectCounter, lostNodes } from './driver';

describeFramework('react-router', (test) => {
  test('takes a click while a loader is pending, and hydrates what follows', '/deferred', async (page) => {
    await expectCounter(page, 'shell');
    expect(await page.textContent('main p')).to.equal('Waiting');
    await page.request.get('/release');
    await expectCounter(page, 'late');
    expect(await lostNodes(page), 'only the fallback goes').to.have.members(['TEMPLATE', 'P', '#text']);
  });

  test('submits a form to its action, and stays on the page', '/', async (page) => {
    await expectCounter(page, 'home');
    await page.fill('input', 'Twinfold');
    await page.press('input', 'Enter');
    expect(await page.textContent('output')).to.equal('Hello, Twinfold');
    expect(await page.textContent('#home')).to.equal('fiber 1');
  });
});
