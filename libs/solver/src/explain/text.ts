import type { Cause, Explanation, ExplanationStep } from '@syrma/contracts';
import { SyrmaError, type ErrorCode } from '@syrma/contracts/errors';
import { Namespace } from '@syrma/osgi';
import { listed, nameOf } from './describe.js';

type Missing = Extract<Cause, { kind: 'missing' }>;

interface Wording {
  readonly code: ErrorCode;
  readonly lack: (what: string) => string;
  readonly verb: string;
  readonly hint: (cause: Missing) => string;
}

const supply = (what: string) => (): string => `Deploy ${what}, or add it to the repository with: syrma repo add PATH.`;

const OTHER_CAPABILITY: Wording = {
  code: 'CAPABILITY_MISSING',
  lack: (what) => `Nothing provides ${what}`,
  verb: 'requires',
  hint: supply('a bundle that provides the capability'),
};

const WORDINGS: Readonly<Record<string, Wording>> = {
  [Namespace.package]: {
    code: 'PACKAGE_MISSING',
    lack: (what) => `No bundle exports ${what}`,
    verb: 'imports',
    hint: supply('a bundle that exports the package'),
  },
  [Namespace.bundle]: {
    code: 'REQUIRED_BUNDLE_MISSING',
    lack: (what) => `There is no bundle ${what}`,
    verb: 'requires the bundle',
    hint: supply('that bundle'),
  },
  [Namespace.host]: {
    code: 'HOST_MISSING',
    lack: (what) => `There is no host ${what}`,
    verb: 'is a fragment of',
    hint: supply('the host'),
  },
  [Namespace.executionEnvironment]: {
    code: 'EXECUTION_ENVIRONMENT_MISSING',
    lack: (what) => `The JVM does not offer the execution environment ${what}`,
    verb: 'asks for the execution environment',
    hint: environmentHint,
  },
  [Namespace.native]: {
    code: 'NATIVE_CODE_MISSING',
    lack: () => 'No native code fits this machine',
    verb: 'has native code only for',
    hint: () => 'Use a build for this machine, or end Bundle-NativeCode with ",*" if the native code is optional.',
  },
};

const CODES = { uses: 'USES_CONFLICT', singleton: 'SINGLETON_CONFLICT', substituted: 'EXPORT_SUBSTITUTED' } as const;

function wordingOf(namespace: string): Wording {
  return (Object.hasOwn(WORDINGS, namespace) ? WORDINGS[namespace] : undefined) ?? OTHER_CAPABILITY;
}

/** The outcome, then the facts that force it, then a fix. `closing` ends the message. */
export function errorFor(explanation: Explanation, closing?: string): SyrmaError {
  const { causes, omittedCauses } = explanation;
  const [first] = causes;
  if (!first) throw new Error(`The resolver found no cause for refusing ${nameOf(explanation.bundle)}.`);
  const facts = [
    ...new Set([...mergeBareImports(causes).flatMap(factsOf), ...causes.flatMap(({ neededBy }) => needsOf(neededBy))]),
  ];
  const lines = facts.map((fact, at) => `  ${at + 1}. ${fact}`);
  if (omittedCauses > 0)
    lines.push(`  There ${omittedCauses === 1 ? 'is 1 more cause' : `are ${omittedCauses} more causes`}.`);
  return new SyrmaError(
    first.kind === 'missing' ? wordingOf(first.requirement.namespace).code : CODES[first.kind],
    [outcomeOf(first, explanation), lines.join('\n'), closing].filter(Boolean).join('\n\n'),
    hintFor(first, explanation),
    { details: { explanation } },
  );
}

/** The packages of which one bundle finds no trace are told as one fact. */
function mergeBareImports(causes: readonly Cause[]): Cause[] {
  const isBare = (cause: Cause): cause is Missing =>
    cause.kind === 'missing' && cause.requirement.namespace === Namespace.package && cause.nearMisses.length === 0;
  return causes.map((cause) => {
    if (!isBare(cause)) return cause;
    const alike = causes.filter(isBare).filter(({ bundle }) => bundle.key === cause.bundle.key);
    const text = listed(alike.map(({ requirement }) => requirement.text));
    return { ...cause, requirement: { ...cause.requirement, text } };
  });
}

function outcomeOf(cause: Cause, { bundle }: Explanation): string {
  const consequence = `so ${nameOf(bundle)} cannot be wired`;
  const ending = cause.bundle.key === bundle.key ? '.' : `, ${consequence}.`;
  switch (cause.kind) {
    case 'missing':
      return `${wordingOf(cause.requirement.namespace).lack(cause.requirement.text)}, ${consequence}.`;
    case 'uses':
      return `${nameOf(cause.bundle)} would see two copies of ${cause.package}${ending}`;
    case 'singleton':
      return `${nameOf(cause.bundle)} cannot be wired beside ${nameOf(cause.other)}${ending}`;
    case 'substituted':
      return `${nameOf(cause.bundle)} gives up its export of ${cause.package}, ${consequence}.`;
  }
}

function factsOf(cause: Cause): string[] {
  const name = nameOf(cause.bundle);
  switch (cause.kind) {
    case 'missing': {
      const { namespace, text } = cause.requirement;
      const misses = cause.nearMisses.map((miss) => miss.text);
      return [
        `${name} ${wordingOf(namespace).verb} ${text}${misses.length > 0 ? `. ${misses.join(' ')}` : ', which nothing provides.'}`,
      ];
    }
    case 'uses': {
      const ends = cause.paths.map((path) => nameOf(path.at(-1)?.to ?? cause.bundle));
      const conclusion = `So ${name} would meet ${cause.package} from both ${listed(ends)}.`;
      return [...cause.paths.map((path) => pathText(path, cause.package)), conclusion];
    }
    case 'singleton':
      return [
        `Only one of ${name} and ${nameOf(cause.other)} can be wired: they are singletons, or fragments of one host.`,
      ];
    case 'substituted':
      return [
        `${name} exports ${cause.package} but has to import it, from ${nameOf(cause.provider)}, so others cannot have its copy.`,
      ];
  }
}

function pathText(path: readonly ExplanationStep[], pkg: string): string {
  const ending = path.at(-1)?.kind === 'require-bundle' ? [`That bundle exports ${pkg}.`] : [];
  return [...path.map(stepText), ...ending].join('\n     ');
}

/** From the fault outwards: who needs the faulty bundle, and who needs that one. */
function needsOf(path: readonly ExplanationStep[]): string[] {
  return path.map(stepText).reverse();
}

function stepText({ from, to, kind, name, requirement, uses, why }: ExplanationStep): string {
  const exposure = uses === null ? '' : ` That exposes ${uses} (uses).`;
  if (kind === 'own-export' || !requirement) return `${nameOf(from)} exports its own copy of ${name}.${exposure}`;
  const provider = from.key === to.key ? 'itself' : nameOf(to);
  const source = {
    running: ` and is running wired to ${provider}`,
    'only-provider': `, which only ${from.key === to.key ? 'it' : provider} provides`,
    chosen: `, say from ${provider}`,
  }[why];
  return `${nameOf(from)} ${wordingOf(requirement.namespace).verb} ${requirement.text}${source}.${exposure}`;
}

function hintFor(cause: Cause, { fixes }: Explanation): string {
  const tried = fixes.map(({ text }, at) => (at === 0 ? text : `Or: ${text}`)).join(' ');
  const advice = adviceFor(cause);
  if (fixes.length === 0) return advice;
  const proof = fixes.length === 1 ? 'That was tried, and it resolves.' : 'Each was tried, and it resolves.';
  const editsManifest = fixes[0]?.kind === 'widen-range' || fixes[0]?.kind === 'make-optional';
  return cause.kind === 'missing' && editsManifest ? `${advice} Or: ${tried} ${proof}` : `${tried} ${proof}`;
}

function adviceFor(cause: Cause): string {
  switch (cause.kind) {
    case 'missing': {
      const removed = cause.nearMisses.find(({ reason }) => reason === 'removed');
      if (!removed) return wordingOf(cause.requirement.namespace).hint(cause);
      return `Undeploy ${nameOf(cause.bundle)} first, or deploy another provider of what it gets from ${nameOf(removed.provider)}.`;
    }
    case 'uses':
      return `Use versions of these bundles that agree on one exporter of ${cause.package}.`;
    case 'singleton':
      return 'Keep one of the two, or put each in a scope of its own.';
    case 'substituted':
      return `Let ${nameOf(cause.bundle)} accept its own export of ${cause.package}, or import the other copy.`;
  }
}

function environmentHint({ requirement: { text, header } }: Missing): string {
  const [, oldJava] = /JavaSE ([2-8])(?:\.0)*(?![\d.])/.exec(text) ?? [];
  const cause = oldJava ? `Java ${oldJava} is called 1.${oldJava} in OSGi.` : 'Run the node on a Java that offers it.';
  const version = oldJava ? `1.${oldJava}` : '1.8';
  const value =
    header === 'Require-Capability'
      ? `osgi.ee;filter:=&quot;(&amp;(osgi.ee=JavaSE)(version=${version}))&quot;`
      : `JavaSE-${version}`;
  const property = `<property name="header:${header}" value="${value}"/>`;
  return `${cause} If the header is wrong, override it on the bundle's artifact in a plan: ${property}`;
}
