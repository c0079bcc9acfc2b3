import { comparisonSection } from '../report/sections/comparison.js';
import { gapsSection } from '../report/sections/gaps.js';
import type { Compared } from '../report/sections/subject.js';
import { type Block, heading } from '../report/view.js';

export function comparisonPanel(compared: Compared): Block[] {
  return [gapsSection, comparisonSection].flatMap((section) => {
    const { title, blocks } = section(compared);
    return [heading(title), ...blocks];
  });
}
