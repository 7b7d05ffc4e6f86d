/** Settings of V8 for a program that draws frames on a server that many share. */
import { setFlagsFromString } from 'node:v8';

/** V8 reads these as it goes, and they change only speed and memory. */
const FLAGS = [
  // Compiling Ink with calls inlined costs a fifth of the first frames, and later ones gain nothing.
  '--max-inlined-bytecode-size-cumulative=0',
  // Each frame leaves garbage that outlives it, and the heap would grow fourfold between collections.
  '--heap-growing-percent=50',
  // Node 20 would optimise most of Ink within five keys, which doubles their cost. Later ones lack this flag.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=1000000'] : []),
];

/** Call it after loading: under other flags, Node compiles its own modules anew. */
export function tuneForFrames(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
