import 'mortise';
import { mountView } from 'mortise/frameworks';
import { createRouter } from 'mortise/router';
import { expect, mount, until } from '../support/page.js';

async function showView() {
  const log = [];
  const component = mountView((container, props) => {
    const { id } = props.value.params;
    log.push(`mount ${id}${container.isConnected ? '' : ' off the page'}`);
    container.append(`User ${id}`);
    return () => {
      container.replaceChildren();
      log.push(`unmount ${id}`);
    };
  });
  const host = await mount('<mt-router><mt-outlet></mt-outlet></mt-router>');
  const options = { history: 'memory', initialUrl: '/users/1' };
  host.router = createRouter({ user: '/users/:id' }, { user: { component } }, options);
  await until(() => host.textContent === 'User 1');
  return { host, log };
}

describe('mountView', () => {
  it("replaces the view when the path's params change", async () => {
    const { host, log } = await showView();
    await host.router.navigate('/users/2');
    await until(() => host.textContent === 'User 2');
    expect(log.toSorted()).to.deep.equal(['mount 1', 'mount 2', 'unmount 1']);
  });

  it('leaves focus to the next page, though it drew its outlet late', async () => {
    const view = (markup) => ({
      component: mountView((container) => {
        const timer = setTimeout(() => (container.innerHTML = markup), markup.includes('outlet') ? 50 : 0);
        return () => clearTimeout(timer);
      }),
    });
    const host = await mount('<mt-router><mt-outlet></mt-outlet></mt-router>');
    const heading = Object.assign(document.createElement('h1'), { textContent: 'Home' });
    host.router = createRouter(
      { home: '/', settings: { path: '/settings', children: { profile: 'profile' } } },
      {
        home: { component: () => heading },
        settings: { ...view('<mt-outlet></mt-outlet>'), children: { profile: view('Profile') } },
      },
      { history: 'memory', initialUrl: '/settings/profile' },
    );
    await until(() => host.textContent === 'Profile');
    await host.router.navigate('/');
    await until(() => heading.isConnected);
    await until(() => document.activeElement === heading);
  });

  it('keeps a view that is moved, and unmounts one that leaves the page', async () => {
    const { host, log } = await showView();
    host.parentNode.append(host);
    await host.querySelector('mt-outlet').updateComplete;
    expect(log).to.deep.equal(['mount 1']);
    host.querySelector('mt-outlet').remove();
    await until(() => log.length > 1);
    expect(log).to.deep.equal(['mount 1', 'unmount 1']);
  });
});
