import { expect } from 'vitest';
import { resolveAll, resolveChange, Running } from '../../src/index.js';
import { SYSTEM } from './worlds.js';

const HEADER_NAMES = {
  exports: 'Export-Package',
  imports: 'Import-Package',
  requires: 'Require-Bundle',
  host: 'Fragment-Host',
  provides: 'Provide-Capability',
  needs: 'Require-Capability',
};

/** The key reads `[SCOPE/]NAME[@VERSION]`. */
export function bundle(key: string, { singleton = false, ...headers }: Record<string, string | boolean> = {}) {
  const [, scope = null, name, version = '1'] = /^(?:(.+)\/)?([^@]+)(?:@(.+))?$/.exec(key)!;
  return {
    key,
    scope,
    headers: {
      'Bundle-ManifestVersion': '2',
      'Bundle-SymbolicName': singleton ? `${name};singleton:=true` : name,
      'Bundle-Version': version,
      ...Object.fromEntries(Object.entries(headers).map(([name, value]) => [HEADER_NAMES[name] ?? name, value])),
    },
  };
}

const shortly = (wires) => wires.map(({ name, provider }) => `${name} <- ${provider}`);

/** By key: the wires of each bundle that resolves, and the error of each other. */
export function resolve(bundles, options = {}) {
  const answer = resolveAll({ system: SYSTEM, bundles, ...options });
  const all = [...answer.bundles, ...answer.provisioned];
  return Object.fromEntries(all.map(({ key, wires, error }) => [key, error ?? shortly(wires)]));
}

/** Applies changes one after another, as the lifecycle service does. */
export class Server {
  readonly running = new Running();

  constructor(...deploys) {
    for (const bundles of deploys) expect(this.deploy([bundles].flat()).error).toBeUndefined();
  }

  deploy(bundles, { removed = [], candidates = [], noProvisioning = [], budget = undefined } = {}) {
    const change = { profile: { javaVersion: 17, headers: SYSTEM }, bundles, removed, candidates, noProvisioning };
    const outcome = resolveChange(this.running, change, budget);
    if (!outcome.resolved) return outcome;
    for (const key of removed) this.running.remove(key);
    for (const { key, wires } of outcome.wirings) {
      this.running.put({
        ...([...bundles, ...candidates].find((each) => each.key === key) ?? this.running.get(key)),
        wires,
      });
    }
    return { wired: Object.fromEntries(outcome.wirings.map(({ key, wires }) => [key, shortly(wires)])), ...outcome };
  }
}
