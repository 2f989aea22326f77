import { compareVersions } from '@syrma/osgi';
import type { Graph } from '../graph/graph.js';
import type { Option, Unit } from '../graph/model.js';

/**
 * For each choice, the provider that is as old in its line of releases as the requirer is in its own. Bundles of one
 * generation were built to go together, so this is a good place to search from when the newest do not.
 */
export function contemporaries({ slots, catalogue }: Graph): Option[] {
  const ages = new Map<Unit, number>();
  const ageOf = (unit: Unit): number => {
    let age = ages.get(unit);
    if (age !== undefined) return age;
    const [source] = catalogue.exportsOf(unit);
    const own = source?.offers[0]?.capability.version;
    const newer = source?.pkg?.offers.filter(({ capability }) => own && compareVersions(capability.version, own) > 0);
    ages.set(unit, (age = newer?.length ?? 0));
    return age;
  };
  return slots
    .filter(({ options }) => options.length > 1)
    .map(({ host, options }) => {
      const gap = ({ offer }: Option): number => Math.abs(ageOf(offer.source.host) - ageOf(host));
      return options.reduce((best, option) =>
        option.offer.declarer.role === best.offer.declarer.role && gap(option) < gap(best) ? option : best,
      );
    });
}
