import type { ConfigurationDescriptor, ParDescriptor, PlanDescriptor } from '@syrma/contracts';
import { isEmptyRange, parseRange } from '@syrma/osgi';
import { quoted } from '../errors.js';
import { exportClashes } from '../export-clashes.js';
import { pathOfFileUri } from '../plan-attachments.js';
import type { Problem } from './rules.js';

const DEPLOYABLE = ['bundle', 'configuration', 'par', 'plan'];

export function* checkPlan({ artifacts }: PlanDescriptor): Generator<Problem> {
  const seen = new Set<string>();
  for (const member of artifacts) {
    const { line } = member;
    const label = 'uri' in member ? member.uri : [member.type, member.name, member.version ?? []].flat().join(' ');
    if (seen.has(label))
      yield { rule: 'member-repeated', line, message: `${label} is listed twice.`, hint: 'Remove one.' };
    seen.add(label);

    const takesHeaders = 'uri' in member || member.type === 'bundle';
    for (const name of Object.keys(member.properties).filter((each) => !takesHeaders || !each.startsWith('header:'))) {
      const hint = 'Only a property named header:NAME on a bundle has one: it sets that manifest header.';
      yield { rule: 'plan-property-ignored', line, message: `The property ${quoted(name)} has no effect.`, hint };
    }
    if ('uri' in member) {
      if (pathOfFileUri(member.uri) !== null) continue;
      const hint = 'Write it as file:/path/to/shop.jar, or give type and name.';
      yield { rule: 'plan-uri-invalid', line, message: `${quoted(member.uri)} is not an absolute file: URI.`, hint };
      continue;
    }
    const { type, name, version } = member;
    if (!DEPLOYABLE.includes(type)) {
      const hint = 'Write bundle, configuration, par or plan. A WAR is a bundle.';
      yield { rule: 'plan-type-unknown', line, message: `${name} has the type ${quoted(type)}.`, hint };
    }
    if (version === undefined) continue;
    if (isEmptyRange(parseRange(version))) {
      const hint = 'Write the lower end first; [1.2,1.2] is exactly 1.2.';
      yield { rule: 'range-empty', line, message: `No version of ${name} can be in ${version}.`, hint };
    } else if (/^\d/.test(version) && !/^[0.]+$/.test(version)) {
      const hint = `For exactly that version, write [${version},${version}].`;
      yield { rule: 'plan-version-minimum', line, message: `${name} ${version} means ${version} or higher.`, hint };
    }
  }
}

export function* checkPar({ members }: ParDescriptor): Generator<Problem> {
  const files = new Map<string, string>();
  for (const member of members) {
    const [label, { fileName }] = [`the ${member.type} ${member.name} ${member.version}`, member.file];
    const twin = files.get(label);
    if (twin)
      yield { rule: 'member-repeated', message: `${twin} and ${fileName} are both ${label}.`, hint: 'Remove one.' };
    files.set(label, fileName);
    if (member.type === 'plan' && member.scoped) {
      const hint = 'Write scoped="false": its members then join the scope of the PAR.';
      yield { rule: 'scope-nested', message: `${fileName} is a scoped plan inside a PAR.`, hint };
    }
  }
  const bundles = members.filter((member) => member.type === 'bundle');
  for (const { name, first, second } of exportClashes(bundles)) {
    const message = `${first.file.fileName} and ${second.file.fileName} both export ${name}.`;
    yield { rule: 'scope-export-clash', message, hint: 'A scope has one exporter of each package.' };
  }
}

export function* checkConfiguration({ properties }: ConfigurationDescriptor): Generator<Problem> {
  for (const [key, value] of Object.entries(properties)) {
    const hint = 'Unless the application expects that, change it.';
    if (/[ \t]$/.test(value)) {
      yield { rule: 'property-trailing-space', message: `The value of ${quoted(key)} ends in a space.`, hint };
    } else if (/^"[^"]*"$/.test(value)) {
      yield { rule: 'property-quoted', message: `The quotes around the value of ${quoted(key)} are part of it.`, hint };
    }
  }
}
