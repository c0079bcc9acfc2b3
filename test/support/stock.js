import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A made-up house of one zone, the same for the same index. Size, fabric, windows, bearing and use all vary. */
export function stockBuilding(index, climate) {
  let seed = Math.imul(index + 1, 0x9e3779b1);
  const between = (least, most) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Number((least + ((most - least) * seed) / 2 ** 32).toFixed(3));
  };
  const [length, width, height, turn] = [between(7, 16), between(6, 12), between(2.5, 3.2), between(0, 89)];
  const area = (length * width).toFixed(1);
  const walls = [length, width, length, width].map(
    (side, face) => `      - name: wall ${face + 1}
        construction: wall
        area: ${(side * height).toFixed(1)}
        azimuth: ${(turn + 90 * face).toFixed(1)}
        tilt: 90
        boundary: outside
        windows:
          - { name: window ${face + 1}, glazing: window, area: ${(side * height * between(0.05, 0.35)).toFixed(1)} }`,
  );
  return `format: 1
name: House ${index}
site:
  climate: ${climate}
  altitude: ${between(200, 400)}
materials:
  brick: { conductivity: ${between(0.4, 0.9)}, density: 1400, specificHeat: 920 }
  concrete: { conductivity: 2, density: 2400, specificHeat: 1000 }
  wool: { conductivity: ${between(0.032, 0.045)}, density: 40, specificHeat: 1030 }
constructions:
  wall:
    layers:
      - { material: wool, thickness: ${between(0.01, 0.2)} }
      - { material: brick, thickness: ${between(0.12, 0.4)} }
  slab:
    layers:
      - { material: wool, thickness: ${between(0.02, 0.25)} }
      - { material: concrete, thickness: ${between(0.12, 0.25)} }
glazings:
  window: { uValue: ${between(0.9, 3)}, gValue: ${between(0.45, 0.75)}, frameFraction: 0.25 }
zones:
  - name: home
    floorArea: ${area}
    volume: ${(area * height).toFixed(1)}
    heating: { setpoint: ${between(19, 21)} }
    cooling: { setpoint: ${between(25, 27)} }
    ventilation:
      - { airChanges: ${between(0.3, 0.9)} }
    gains:
      - { power: ${(area * between(2, 6)).toFixed(0)} }
    elements:
${walls.join('\n')}
      - { name: roof, construction: slab, area: ${area}, tilt: 0, boundary: outside }
      - name: floor
        construction: slab
        area: ${area}
        tilt: 180
        boundary: { ground: { kind: slab, exposedPerimeter: ${(2 * (length + width)).toFixed(1)} } }
`;
}

/** The climates take turns. */
export function writeStock(folder, count, climates) {
  mkdirSync(folder, { recursive: true });
  for (let index = 0; index < count; index++) {
    const name = `${String(index).padStart(6, '0')}.yaml`;
    writeFileSync(join(folder, name), stockBuilding(index, climates[index % climates.length]));
  }
}
