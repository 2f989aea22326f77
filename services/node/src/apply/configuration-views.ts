import type { Artifacts, InstalledConfiguration } from '@syrma/contracts';
import type { ConfigurationChange } from '../jvm/protocol.js';

/** What one Configuration Admin holds. */
type View = ReadonlyMap<string, InstalledConfiguration>;

function pidOf({ name, factoryPid }: InstalledConfiguration): string {
  return JSON.stringify([factoryPid, name]);
}

/** A scope gets its own value of a PID, else the global one, else that of the only scope that defines it. */
function viewOf(scope: string | null, byPid: ReadonlyMap<string, InstalledConfiguration[]>): View {
  const view = new Map<string, InstalledConfiguration>();
  for (const [pid, candidates] of byPid) {
    const chosen =
      candidates.find((candidate) => candidate.scope === scope) ??
      candidates.find((candidate) => candidate.scope === null) ??
      (candidates.length === 1 ? candidates[0] : undefined);
    if (chosen) view.set(pid, chosen);
  }
  return view;
}

/** Tracks what each scope's Configuration Admin holds, and tells what to change in it. */
export class ConfigurationViews {
  private readonly delivered = new Map<string | null, View>();

  has(scope: string | null): boolean {
    return this.delivered.has(scope);
  }

  /** The JVM drops a scope's Configuration Admin with its last bundle. */
  forgetAllBut(scopes: ReadonlySet<string | null>): void {
    for (const scope of this.delivered.keys()) if (scope !== null && !scopes.has(scope)) this.delivered.delete(scope);
  }

  /** A scope that is not among `scopes` is left as it is, so an old version keeps its values while it drains. */
  moveTo(target: Artifacts, scopes: Iterable<string | null>): ConfigurationChange[] {
    const byPid = new Map<string, InstalledConfiguration[]>();
    for (const artifact of target.values()) {
      if (artifact.type !== 'configuration' || !artifact.started) continue;
      byPid.set(pidOf(artifact), [...(byPid.get(pidOf(artifact)) ?? []), artifact]);
    }
    return [...scopes].flatMap((scope) => {
      const before: View = this.delivered.get(scope) ?? new Map();
      const after = viewOf(scope, byPid);
      this.delivered.set(scope, after);
      const put = [...after]
        .filter(([pid, { key, instance }]) => before.get(pid)?.key !== key || before.get(pid)?.instance !== instance)
        .map(([, configuration]) => configuration)
        .sort((a, b) => a.order - b.order)
        .map(({ name, factoryPid, properties }) => ({ name, factoryPid, properties }));
      const remove = [...before]
        .filter(([pid]) => !after.has(pid))
        .map(([, { name, factoryPid }]) => ({ name, factoryPid }));
      return put.length + remove.length > 0 ? [{ scope, put, remove }] : [];
    });
  }
}
