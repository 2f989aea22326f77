import { relative } from 'node:path';
import type { SyrmaClient } from '@syrma/client';
import type { ErrorBody, Identity } from '@syrma/contracts';
import { localSystemProfile } from '@syrma/node';
import { progress } from '../changes/progress.js';
import { counted, indented } from '../output/format.js';
import { columns, describeError, showStatus, style } from '../output/index.js';
import { withUploads } from '../sources/local.js';
import { withSource } from '../sources/source.js';
import { readInstallation } from './installation.js';
import { rehearse } from './rehearsal.js';
import { surveyOf } from './survey.js';

const FILES_PER_UPLOAD = 50;

interface Application extends Partial<Identity> {
  path: string;
  /** `preview` means that it wires; whether it starts shows only on a server. */
  status: 'preview' | 'active' | 'failed';
  contextPaths: string[];
  error?: ErrorBody | undefined;
}

export interface Report {
  applied: boolean;
  applications: Application[];
  repository: (Identity & { path: string })[];
  /** Files in Virgo's repositories that cannot be used. */
  skipped: { path: string; error: ErrorBody }[];
  serverParts: string[];
  notes: string[];
}

const identityOf = ({ type, name, version }: Identity): Identity => ({ type, name, version });
const contextPathsOf = (changes: readonly { contextPath?: string | undefined }[]): string[] =>
  changes.flatMap(({ contextPath }) => contextPath ?? []);

/** Reads an installation and tries it out. Nothing is changed, here or on a server. */
export async function previewImport(folder: string): Promise<Report> {
  const installation = await readInstallation(folder);
  const [{ repository, applications, serverParts, unusable }, profile] = await Promise.all([
    surveyOf(installation),
    localSystemProfile(),
  ]);
  const verdicts = await rehearse(
    applications,
    repository.map(({ descriptor }) => descriptor),
    profile,
  );
  return {
    applied: false,
    applications: [
      ...verdicts.map(({ path, descriptor, changes, error }): Application => {
        const status = error ? 'failed' : 'preview';
        return { path, ...identityOf(descriptor), status, contextPaths: contextPathsOf(changes), error };
      }),
      ...unusable.flatMap(({ path, deployed, error }) =>
        deployed ? { path, status: 'failed' as const, contextPaths: [], error } : [],
      ),
    ],
    repository: repository.map(({ path, descriptor }) => ({ path, ...identityOf(descriptor) })),
    skipped: unusable.flatMap(({ path, deployed, error }) => (deployed ? [] : { path, error })),
    serverParts,
    notes: installation.notes,
  };
}

/** Also tries what the preview refused, since the server may have more than the installation did. */
export async function applyImport(client: SyrmaClient, preview: Report): Promise<Report> {
  for (let start = 0; start < preview.repository.length; start += FILES_PER_UPLOAD) {
    const paths = preview.repository.slice(start, start + FILES_PER_UPLOAD).map(({ path }) => path);
    await withUploads(paths, (files) => client.addToRepository(files, progress()));
  }
  const applications: Application[] = [];
  for (const application of preview.applications) {
    showStatus(`Deploying ${application.path}`);
    const outcome = application.type && (await withSource(application.path, (source) => client.deploy(source)));
    if (!outcome) applications.push(application);
    else {
      const contextPaths = outcome.error
        ? []
        : [...new Set([...application.contextPaths, ...contextPathsOf(outcome.changes)])];
      applications.push({
        ...application,
        status: outcome.error ? 'failed' : 'active',
        contextPaths,
        error: outcome.error,
      });
    }
  }
  return { ...preview, applied: true, applications };
}

export function describeImport(folder: string, report: Report): string[] {
  const { applied, applications, repository, skipped, serverParts, notes } = report;
  const short = (path: string): string => (relative(folder, path).startsWith('..') ? path : relative(folder, path));
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [style.bold(title), ...indented(lines), ''] : [];
  const refusal = ({ path, error }: { path: string; error?: ErrorBody | undefined }): string[] =>
    error ? [short(path), ...indented(describeError(error).flatMap((line) => line.split('\n')))] : [];
  const good = applications.filter(({ error }) => !error);
  const rows = good.map(({ type, name, version, contextPaths, path }) => [
    type,
    name,
    version,
    short(path),
    contextPaths.join(' '),
  ]);
  return [
    ...section(applied ? 'Running' : 'Would run', columns(rows)),
    ...section(applied ? 'Not running' : 'Would not run', applications.flatMap(refusal)),
    ...section('Left out of the repository', skipped.flatMap(refusal)),
    ...section('Notes', notes),
    `${good.length} of ${counted(applications.length, 'application')} ${applied ? 'deployed' : 'would run'}; ` +
      `${counted(repository.length, 'artifact')} ${applied ? 'added to' : 'for'} the repository; ` +
      `${counted(serverParts.length, 'file')} of Virgo itself left out.`,
  ];
}
