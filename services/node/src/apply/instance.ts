import type { InstalledBundle } from '@syrma/contracts';

/** A bundle as one JVM has it. During an upgrade, one key has two. */
export interface Instance {
  readonly id: string;
  bundle: InstalledBundle;
  /** The ids of the instances that it is wired to. */
  providers: ReadonlySet<string>;
  /** Set from the moment that a start is tried, since even a failed one needs a stop. */
  running: boolean;
  /** Whether its web application has been given requests. */
  serving: boolean;
}

export function idsOf(instances: readonly Instance[]): string[] {
  return instances.map(({ id }) => id);
}

export function inStartOrder(instances: readonly Instance[]): Instance[] {
  return instances.toSorted((a, b) => a.bundle.order - b.bundle.order);
}

/** Web applications start after all bundles, so they stop before them. */
export function inStopOrder(instances: readonly Instance[]): Instance[] {
  const reversed = inStartOrder(instances).reverse();
  return [...reversed.filter(({ bundle }) => bundle.web), ...reversed.filter(({ bundle }) => !bundle.web)];
}

export function nameOf({ name, version, scope }: InstalledBundle): string {
  return `${name} ${version}${scope === null ? '' : ` in ${scope}`}`;
}
