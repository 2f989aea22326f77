import { stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { PlanDescriptor } from '@syrma/contracts';
import { examinePath } from './examine.js';
import { suffixOf } from './file-names.js';
import { looksLikeArtifact } from './local-file.js';

export interface Attachment {
  readonly uri: string;
  readonly path: string;
}

/** Null unless the URI is an absolute `file:` URI on this machine. */
export function pathOfFileUri(uri: string): string | null {
  try {
    return /^file:\//i.test(uri) ? fileURLToPath(uri.replaceAll('#', '%23')) : null;
  } catch {
    return null;
  }
}

/**
 * The files that a plan names by `uri`, with those of the plans among them. Other files have none. A URI that
 * names no artifact on this machine is left to the server, which may have the file.
 */
export async function planAttachments(path: string): Promise<Attachment[]> {
  const found = new Map<string, Attachment>();
  const visit = async (planPath: string): Promise<void> => {
    const plan = await readPlanAt(planPath);
    for (const member of plan?.artifacts ?? []) {
      if (!('uri' in member) || found.has(member.uri)) continue;
      const memberPath = pathOfFileUri(member.uri);
      if (memberPath === null) continue;
      const stats = await stat(memberPath).catch(() => null);
      if (stats === null) continue;
      // A plan from elsewhere must not make the user upload files that are no artifacts, such as keys.
      if (stats.isDirectory() ? !looksLikeArtifact(memberPath) : suffixOf(memberPath) === null) continue;
      found.set(member.uri, { uri: member.uri, path: memberPath });
      await visit(memberPath);
    }
  };
  await visit(path);
  return [...found.values()];
}

async function readPlanAt(path: string): Promise<PlanDescriptor | null> {
  if (suffixOf(path) !== 'plan') return null;
  const descriptor = await examinePath(path);
  return descriptor.type === 'plan' ? descriptor : null;
}
