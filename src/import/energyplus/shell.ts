import { areaOf, areaVector, contains, dot, edgesOf, minus, normalOf, unit } from '../geometry.js';
import { largest, sumOf } from '../lists.js';
import type { Point, Polygon } from '../source.js';
import { combined, cross } from './vectors.js';

/** The share of a shell's area that may be missing. */
const GAP = 0.001;
/** Each face is tested against all the edges, so a larger shell is taken as it is wound. */
const MOST_VERTICES_TESTED = 1000;

/** Of faces that look outwards, if they close. */
export function enclosedVolume(faces: readonly Polygon[]): number | undefined {
  const vectors = faces.map(areaVector);
  const gap = Math.hypot(...combined(...vectors.map((vector) => [1, vector] as const)));
  if (gap >= GAP * sumOf(faces, areaOf)) return undefined;
  const apex = faces[0]![0]!;
  const volume = faces.reduce((total, face, index) => total + dot(minus(face[0]!, apex), vectors[index]!) / 3, 0);
  return volume > 0 ? volume : undefined;
}

/** Which faces look into the shell: a ray from those passes an odd number of others. None unless turning them closes it. */
export function inwardFaces(faces: readonly Polygon[]): number[] {
  if (faces.flat().length > MOST_VERTICES_TESTED) return [];
  const normals = faces.map(normalOf);
  const isInward = faces.map((face, index) => {
    const start = pointWithin(face, normals[index]!);
    // Askew, so as not to run along a face or through an edge.
    const ray = combined([1, normals[index]!], [1, [0.0137, 0.0291, 0.0173]]);
    return faces.filter((other, at) => at !== index && isHit(other, normals[at]!, start, ray)).length % 2 === 1;
  });
  const volume = enclosedVolume(faces.map((face, index) => (isInward[index] ? face.toReversed() : face)));
  return (volume ?? 0) > (enclosedVolume(faces) ?? 0) ? [...faces.keys()].filter((index) => isInward[index]) : [];
}

function pointWithin(face: Polygon, normal: Point): Point {
  const [start, end] = largest(edgesOf(face), ([from, to]) => Math.hypot(...minus(to, from)));
  const along = minus(end, start);
  const depth = areaOf(face) / Math.hypot(...along) / 5;
  return combined([1, start], [0.437, along], [depth, unit(cross(normal, along))]);
}

function isHit(face: Polygon, normal: Point, start: Point, ray: Point): boolean {
  const distance = dot(minus(face[0]!, start), normal) / dot(ray, normal);
  return distance > 1e-6 && distance < Infinity && contains(face, normal, combined([1, start], [distance, ray]));
}
