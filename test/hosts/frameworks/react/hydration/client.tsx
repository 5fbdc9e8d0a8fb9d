// The test decides which comes first.
import { hydrateRoot } from 'react-dom/client';
import { Page } from './pages';

Object.assign(window, {
  upgrade: async () => void (await import('mortise')),
  hydrate: () => void hydrateRoot(document.querySelector('main')!, <Page path={location.pathname} />),
});
