import { parentPort } from 'node:worker_threads';
import { isDeepStrictEqual } from 'node:util';
import type { SystemProfile } from '@syrma/contracts';
import { resolveChange, Running } from '@syrma/solver';
import type { Task } from './task.js';

const running = new Running();
let profile: SystemProfile | undefined;

// A fault ends the thread, and with it a base that may be half updated.
parentPort?.on('message', ({ put, remove, change, budget }: Task) => {
  for (const key of remove) running.remove(key);
  for (const bundle of put) running.put(bundle);
  // The solver parses a profile once for each object.
  if (!profile || !isDeepStrictEqual(profile, change.profile)) profile = change.profile;
  parentPort?.postMessage(resolveChange(running, { ...change, profile }, budget));
});
