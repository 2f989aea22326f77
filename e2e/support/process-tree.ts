import { execFileSync } from 'node:child_process';

export interface ProcessEntry {
  pid: number;
  parent: number;
  command: string;
}

/** Every process under one, without those that have ended. */
export function descendantsOf(root: number): ProcessEntry[] {
  const all = execFileSync('ps', ['-Aww', '-o', 'pid=,ppid=,state=,command='], { encoding: 'utf8', maxBuffer: 2 ** 26 })
    .split('\n')
    .flatMap((line) => {
      const [, pid, parent, state, command = ''] = /^\s*(\d+)\s+(\d+)\s+(\S+)\s+(.*)$/.exec(line) ?? [];
      return pid && !state?.startsWith('Z') ? [{ pid: Number(pid), parent: Number(parent), command }] : [];
    });
  const under = (pid: number): ProcessEntry[] =>
    all.filter((entry) => entry.parent === pid).flatMap((entry) => [entry, ...under(entry.pid)]);
  return under(root);
}

/** The JVM of a `syrma up` or `syrma serve node` process, if it runs. */
export function jvmOf(pid: number | undefined): number | undefined {
  return pid === undefined ? undefined : descendantsOf(pid).find(({ command }) => /^\S*java /.test(command))?.pid;
}
