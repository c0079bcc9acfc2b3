import { calculate, generateWeather, parseBuilding } from '../../dist/index.js';
import { towerOf } from './tower.js';

const [building, weather] = [parseBuilding(towerOf(20)), generateWeather('denver')];
const start = performance.now();
calculate(building, weather);
console.log(
  JSON.stringify({
    zones: building.zones.length,
    elements: building.zones.flatMap((zone) => zone.elements).length,
    seconds: (performance.now() - start) / 1000,
    megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
  }),
);
