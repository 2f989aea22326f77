import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** A failure that its message explains, so that no stack trace is shown. */
export class BuildError extends Error {}

export function isOnPath(program) {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => folder && existsSync(join(folder, program)));
}

export function tool(name) {
  return join(ROOT, 'node_modules', '.bin', name);
}

/** Runs a program in the checkout. Unless `show` is set, its output appears only if it fails. */
export function run(program, args, { env = {}, show = false } = {}) {
  return new Promise((resolve, reject) => {
    const stdio = show ? 'inherit' : ['ignore', 'pipe', 'pipe'];
    const child = spawn(program, args, { cwd: ROOT, env: { ...process.env, ...env }, stdio });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => (output += chunk));
    child.once('error', (error) => reject(new BuildError(`${program} could not be run: ${error.message}`)));
    child.once('close', (status) => {
      const command = [program.replace(ROOT, ''), ...args].join(' ');
      if (status === 0) resolve(output);
      else reject(new BuildError(`${output}\nThis command failed: ${command}`.trim()));
    });
  });
}

/** Runs a script's work, and turns a failure into a message and exit status 1. */
export async function main(work) {
  try {
    const [major, minor] = process.versions.node.split('.').map(Number);
    // The oldest releases that the build tools run on.
    if (major < 24 && !(major === 20 && minor >= 19) && !(major === 22 && minor >= 13)) {
      throw new BuildError(`This is Node ${process.versions.node}. Install Node 20.19, 22.13, 24 or later.`);
    }
    await work();
  } catch (error) {
    console.error(error instanceof BuildError ? error.message : error);
    process.exitCode = 1;
  }
}
