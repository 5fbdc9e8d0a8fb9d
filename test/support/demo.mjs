import { startDemo } from '../../demo/server.mjs';
import { useSite } from './site.mjs';

export const useDemo = () => useSite(() => startDemo(0));
