/** Prints a figure against its target, if it has one. A miss sets the exit code. */
export function show(what, value, unit, target, bound = 'at most') {
  const isMissed = bound === 'at most' ? value > target : value < target;
  const verdict = target === undefined ? '' : `${bound} ${target}: ${isMissed ? 'MISSED' : 'met'}`;
  console.log(`${what.padEnd(58)}${value.toFixed(2).padStart(8)} ${unit.padEnd(4)}${verdict}`);
  if (isMissed) process.exitCode = 1;
}
