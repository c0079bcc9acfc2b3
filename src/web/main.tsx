import { render } from 'preact';
import { COLOURS } from '../report/colours.js';
import { resume } from './state/opening.js';
import { App } from './views/app.js';

for (const [name, colour] of Object.entries(COLOURS)) document.documentElement.style.setProperty(`--${name}`, colour);
render(<App />, document.body);
resume();
