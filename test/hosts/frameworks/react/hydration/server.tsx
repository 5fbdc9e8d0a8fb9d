import 'mortise';
import { renderToString } from 'react-dom/server';
import { Page } from './pages';

export const render = (path: string) => renderToString(<Page path={path} />);
