import type { Fix } from '@syrma/contracts';
import { hasErrorCode } from '@syrma/contracts/errors';
import { compareVersions, formatVersion, Namespace, type Requirement } from '@syrma/osgi';
import type { Budget } from '../budget.js';
import type { Option, Slot, Unit } from '../graph/model.js';
import type { Route } from '../graph/rules.js';
import { withRefreshed, type Module, type Problem } from '../problem.js';
import { solve } from '../search/search.js';
import type { Solution } from '../search/solution.js';
import { explainedBundle, listed, nameOf } from './describe.js';
import type { Finding } from './findings.js';

const MOST_TRIED = 8;
const MOST_SHOWN = 2;

interface Proposal {
  readonly kind: Fix['kind'];
  readonly module: Module;
  readonly changed: () => Problem;
  readonly text: (trial: Solution) => string;
}

/** Changes that the findings suggest and with which the bundle really resolves, at no other bundle's cost. */
export function triedFixes(failed: Unit, findings: readonly Finding[], solution: Solution, budget: Budget): Fix[] {
  // A trial builds its whole graph before it spends a step, and there may be thousands of failures to explain.
  if (budget.isSpent) return [];
  const { problem } = solution.graph;
  const mayFail = new Set(solution.unresolved.filter((unit) => unit !== failed).map(({ module }) => module.key));
  const fixes: Fix[] = [];
  try {
    for (const proposal of proposalsFor(findings, problem).slice(0, MOST_TRIED)) {
      const trial = solve(proposal.changed(), budget);
      if (!trial.unresolved.every(({ module }) => mayFail.has(module.key))) continue;
      fixes.push({ kind: proposal.kind, bundle: explainedBundle(proposal.module), text: proposal.text(trial) });
      if (fixes.length === MOST_SHOWN) break;
    }
  } catch (error) {
    if (!hasErrorCode(error, 'RESOLVE_BUDGET_SPENT')) throw error;
  }
  return fixes;
}

/** Those that leave every manifest alone come first. */
function proposalsFor(findings: readonly Finding[], problem: Problem): Proposal[] {
  const routes = findings.flatMap((finding) => (finding.kind === 'uses' ? finding.paths.flat() : []));
  const wires = [
    ...routes.flatMap((route) => route.wires),
    ...findings.flatMap((finding) => (finding.kind === 'substituted' ? [finding.wire] : [])),
  ];
  const missing = findings.flatMap((finding) => (finding.kind === 'missing' ? [finding.slot] : []));
  const involved = [...wires.map(({ slot }) => slot.declarer), ...findings.map(({ unit }) => unit)];
  const owners = unique(missing.map(({ declarer }) => declarer));
  const missingOf = (unit: Unit): Slot[] => missing.filter(({ declarer }) => declarer === unit);
  const isRanged = ({ requirement }: Slot): boolean => requirement.range !== null;
  const isImport = ({ requirement }: Slot): boolean => requirement.namespace === Namespace.package;
  return [
    ...owners.filter(({ module }) => problem.noProvisioning.has(module.key)).map((unit) => provision(unit, problem)),
    ...unique(involved.filter(({ role }) => role === 'running')).map((unit) => refresh(unit, problem)),
    ...unique(involved.filter(({ role }) => role === 'wanted')).flatMap((unit) => otherVersions(unit, problem)),
    ...findings.flatMap((finding) => (finding.kind === 'singleton' ? [remove(finding.other, problem)] : [])),
    ...owners.filter((unit) => missingOf(unit).every(isRanged)).map((unit) => widen(unit, missingOf(unit), problem)),
    ...unique(wires.filter(endsAConflict(findings)).map(({ slot }) => slot))
      .filter(isRanged)
      .map((slot) => widen(slot.declarer, [slot], problem)),
    ...unique(routes.filter(({ wires }) => wires.length === 0).map(({ to }) => to)).map((to) => importOwn(to, problem)),
    ...owners
      .filter((unit) => missingOf(unit).every(isImport))
      .map((unit) => makeOptional(unit, missingOf(unit), problem)),
  ];
}

function endsAConflict(findings: readonly Finding[]): (wire: Option) => boolean {
  return ({ slot }) => !slot.pkg || findings.some((finding) => finding.kind !== 'uses' || finding.pkg === slot.pkg);
}

function provision({ module }: Unit, problem: Problem): Proposal {
  const noProvisioning = new Set([...problem.noProvisioning].filter((key) => key !== module.key));
  const text = (): string => `Set provisioning="auto" in the plan that holds ${nameOf(module)}.`;
  return { kind: 'provision', module, changed: () => ({ ...problem, noProvisioning }), text };
}

function refresh({ module }: Unit, problem: Problem): Proposal {
  const text = (): string => `Refresh ${nameOf(module)}, so that it is wired afresh together with this change.`;
  return { kind: 'refresh', module, changed: () => withRefreshed(problem, [module.key]), text };
}

function otherVersions({ module }: Unit, problem: Problem): Proposal[] {
  if (problem.restarted.has(module.key)) return [];
  return problem.candidates
    .filter(
      ({ bundle }) => bundle.name === module.bundle.name && compareVersions(bundle.version, module.bundle.version),
    )
    .sort((a, b) => compareVersions(b.bundle.version, a.bundle.version))
    .slice(0, 2)
    .map((other) => ({
      kind: 'other-version',
      module,
      changed: () => ({
        ...problem,
        wanted: problem.wanted.map((each) => (each === module ? { ...module, bundle: other.bundle } : each)),
        candidates: problem.candidates.filter((each) => each !== other),
      }),
      text: () => `Use ${nameOf(other)} from the repository instead of ${nameOf(module)}.`,
    }));
}

function remove({ module }: Unit, problem: Problem): Proposal {
  const changed = (): Problem => {
    const reopened = withRefreshed(problem, [module.key]);
    return { ...reopened, wanted: reopened.wanted.filter(({ key }) => key !== module.key) };
  };
  return { kind: 'remove', module, changed, text: () => `Remove ${nameOf(module)}.` };
}

function widen({ module }: Unit, slots: readonly Slot[], problem: Problem): Proposal {
  const widened = new Map(slots.map(({ requirement }) => [requirement, { ...requirement, range: null }]));
  const text = (trial: Solution): string => {
    const wires = trial.graph.slots.filter(({ requirement }) =>
      [...widened.values()].some((each) => each === requirement),
    );
    const versions = wires.flatMap((slot) => {
      const version = trial.wireOf(slot)?.offer.capability.version;
      return version ? [`${slot.requirement.name ?? ''} ${formatVersion(version)}`] : [];
    });
    return `Widen the range in ${nameOf(module)} to accept ${listed(unique(versions), 5)}, if its code allows.`;
  };
  return { kind: 'widen-range', module, changed: () => edited(problem, module, widened), text };
}

function makeOptional({ module }: Unit, slots: readonly Slot[], problem: Problem): Proposal {
  const optional = new Map(slots.map(({ requirement }) => [requirement, { ...requirement, optional: true }]));
  const names = listed(
    slots.map(({ requirement }) => requirement.name ?? ''),
    3,
  );
  const text = (): string => `If ${nameOf(module)} can run without ${names}, import it with resolution:=optional.`;
  return { kind: 'make-optional', module, changed: () => edited(problem, module, optional), text };
}

function importOwn({ host: { module }, pkg }: Route['to'], problem: Problem): Proposal {
  const name = pkg?.name ?? '';
  const header = 'Import-Package';
  const flags = { optional: false, multiple: false, reexport: false };
  const added: Requirement = { namespace: Namespace.package, header, name, range: null, filter: null, ...flags };
  const text = (): string =>
    `Let ${nameOf(module)} import ${name} as well as export it, so that it can share one copy.`;
  return { kind: 'import-own-export', module, changed: () => edited(problem, module, new Map(), [added]), text };
}

function edited(
  problem: Problem,
  module: Module,
  replaced: ReadonlyMap<Requirement, Requirement>,
  added: readonly Requirement[] = [],
): Problem {
  const { key, scope, bundle } = module;
  const edit = (requirement: Requirement): Requirement => replaced.get(requirement) ?? requirement;
  const requirements = [...bundle.requirements.map(edit), ...added];
  const successor = { key, scope, bundle: { ...bundle, host: bundle.host && edit(bundle.host), requirements } };
  const swap = (modules: readonly Module[]): Module[] => modules.map((each) => (each === module ? successor : each));
  const reopened = withRefreshed(problem, [key]);
  return { ...reopened, wanted: swap(reopened.wanted), candidates: swap(reopened.candidates) };
}

function unique<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items)];
}
