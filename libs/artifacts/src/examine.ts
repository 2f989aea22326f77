import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import type { Descriptor, Headers, StoredFile } from '@syrma/contracts';
import { hasErrorCode, SyrmaError } from '@syrma/contracts/errors';
import { header } from '@syrma/osgi';
import { Archive } from './archive/archive.js';
import { bufferSource, withFileSource, type ByteSource } from './archive/byte-source.js';
import { suffixOf } from './file-names.js';
import { describeBundle, hasWebInf, readManifest } from './kinds/bundle.js';
import { describeConfiguration } from './kinds/configuration.js';
import { checkIdentity } from './kinds/identity.js';
import { describeLibrary } from './kinds/library.js';
import { describePar } from './kinds/par.js';
import { describePlan } from './kinds/plan.js';
import { formatBytes, limitExceeded, LIMITS } from './limits.js';
import { looksLikeArtifact, withLocalFile, type LocalFile } from './local-file.js';
import { mixedEncodingWarnings } from './text/mixed-encoding.js';

export interface ExamineOptions {
  /** Gets each member of a PAR as a file of its own, which is gone once the promise settles. */
  keepMember?: (member: LocalFile, descriptor: Descriptor) => Promise<unknown>;
}

/** What is left of the limits. The members of a PAR draw on the same allowance as the PAR. */
interface Examination extends ExamineOptions {
  readonly rootName: string;
  bytes: number;
  entries: number;
  inPar?: boolean;
}

const TEXT_KINDS = { plan: describePlan, properties: describeConfiguration, libd: describeLibrary };

/** Recognises and checks a file or folder. */
export async function examinePath(path: string, options: ExamineOptions = {}): Promise<Descriptor> {
  // Refused before it is packed, since it may be any size.
  const isFolder = (await stat(path).catch(() => null))?.isDirectory();
  if (isFolder && !looksLikeArtifact(path)) throw plainFolder(basename(resolve(path)));
  return withLocalFile(path, (local) => examineFile(local, options));
}

export function examineFile(local: LocalFile, options: ExamineOptions = {}): Promise<Descriptor> {
  return examine(local, begin(local.file, options));
}

export function examineBytes(bytes: Buffer, file: StoredFile, options: ExamineOptions = {}): Promise<Descriptor> {
  return examineSource(bufferSource(bytes), file, begin(file, options));
}

/** Refuses a file by its name alone, so that nobody fetches or hashes what cannot be an artifact. */
export function checkFileName({ fileName, folder }: Pick<StoredFile, 'fileName' | 'folder'>): void {
  if (folder || suffixOf(fileName) !== null) return;
  const hint = /\.(cfg|config|conf)$/i.test(fileName)
    ? 'A configuration is a .properties file. Rename it.'
    : 'The name must end in .jar, .war, .par, .plan, .properties or .libd.';
  throw new SyrmaError('ARTIFACT_TYPE_UNKNOWN', `${fileName} is not a known type of artifact.`, hint);
}

function begin(file: StoredFile, options: ExamineOptions): Examination {
  return { ...options, rootName: file.fileName, bytes: LIMITS.expandedBytes, entries: LIMITS.entries };
}

function examine({ path, file }: LocalFile, examination: Examination): Promise<Descriptor> {
  return withFileSource(path, (source) => examineSource(source, file, examination));
}

async function examineSource(source: ByteSource, file: StoredFile, examination: Examination): Promise<Descriptor> {
  const descriptor = await describe(source, file, examination);
  checkIdentity(descriptor);
  return descriptor;
}

async function describe(source: ByteSource, file: StoredFile, examination: Examination): Promise<Descriptor> {
  checkFileName(file);
  const suffix = suffixOf(file.fileName);
  if (!file.folder && (suffix === 'plan' || suffix === 'properties' || suffix === 'libd')) {
    if (source.size > LIMITS.textBytes) throw limitExceeded(file.fileName, formatBytes(LIMITS.textBytes));
    const bytes = source.read(0, source.size);
    const descriptor = TEXT_KINDS[suffix](bytes, file);
    return { ...descriptor, warnings: [...mixedEncodingWarnings(bytes, file.fileName), ...descriptor.warnings] };
  }

  const archive = await Archive.open(source, file.fileName);
  spend(examination, archive);
  const manifestEntry = archive.findIgnoringCase('META-INF/MANIFEST.MF');
  const headers = manifestEntry ? await readManifest(archive, manifestEntry) : null;
  const kind = kindOfArchive(archive, headers, file);
  if (kind === null || (kind === 'par' && examination.inPar)) throw plainFolder(file.fileName);
  await archive.verify();
  if (kind === 'bundle') return describeBundle(archive, headers ?? {}, file);

  examination.inPar = true;
  return describePar(archive, headers, file, async (member) => {
    try {
      const descriptor = await examine(member, examination);
      await examination.keepMember?.(member, descriptor);
      return descriptor;
    } catch (error) {
      if (hasErrorCode(error, 'ARTIFACT_TYPE_UNKNOWN')) return null;
      throw error;
    }
  });
}

function kindOfArchive(archive: Archive, headers: Headers | null, file: StoredFile): 'bundle' | 'par' | null {
  const suffix = suffixOf(file.fileName);
  if (suffix === 'par') return 'par';
  if (suffix === 'jar' || suffix === 'war') return 'bundle';
  if (headers && header(headers, 'Bundle-SymbolicName')) return 'bundle';
  if (headers && header(headers, 'Application-SymbolicName')) return 'par';
  return hasWebInf(archive) ? 'bundle' : null;
}

function spend(examination: Examination, archive: Archive): void {
  examination.bytes -= archive.expandedBytes;
  examination.entries -= archive.entries.length;
  if (examination.entries < 0) throw limitExceeded(examination.rootName, `${LIMITS.entries} entries`);
  if (examination.bytes < 0) {
    throw limitExceeded(examination.rootName, `${formatBytes(LIMITS.expandedBytes)} when expanded`);
  }
}

function plainFolder(fileName: string): SyrmaError {
  return new SyrmaError(
    'ARTIFACT_TYPE_UNKNOWN',
    `The folder ${fileName} is no exploded bundle, WAR or PAR.`,
    'It needs a WEB-INF folder, a META-INF/MANIFEST.MF with Bundle-SymbolicName or Application-SymbolicName, ' +
      'or a name that ends in .jar, .war or .par.',
  );
}
