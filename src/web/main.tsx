import { render } from 'preact';
import { COLOURS } from '../report/colours.js';
import { isAtStart } from './state/layout.js';
import { tellFailure } from './state/messages.js';
import { resume } from './state/opening.js';
import { App } from './views/app.js';

for (const [name, colour] of Object.entries(COLOURS)) document.documentElement.style.setProperty(`--${name}`, colour);
render(<App />, document.body);
resume().catch((error) => {
  isAtStart.value = true;
  return tellFailure(error);
});
