// Only the static site loads this.
import { showOutput } from './show-output.js';

addEventListener('mt-submit', (event) => event.target.querySelector('form[method=post]') && showOutput(event));
