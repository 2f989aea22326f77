/** Builds Java fixtures from inline source. Each builder returns the path of a cached file, which must not be changed. */
import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { ZipFile } from 'yazl';
import { classNameOf, compile } from './java/compiler.js';

export { mavenArtifact, mavenArtifacts } from './java/maven.js';

const CACHE = fileURLToPath(new URL('../../.cache/fixtures', import.meta.url));
const FIXED_TIME = new Date(2026, 0, 1);

type Files = Record<string, string | Buffer>;

export interface JarOptions {
  fileName: string;
  headers?: Record<string, string>;
  /** One Java compilation unit each. The OSGi and Jakarta Servlet APIs are on the class path. */
  sources?: string[];
  /** Other entries, by their path in the archive. */
  files?: Files;
  /** Jars to compile against, such as other fixtures. */
  classPath?: string[];
}

export interface BundleOptions extends Partial<JarOptions> {
  name: string;
  version?: string;
  /** Import-Package clauses. Each `org.osgi` package that a source imports is added. */
  imports?: string[];
  exports?: string[];
}

export interface PlanOptions {
  name: string;
  version?: string;
  scoped?: boolean;
  atomic?: boolean;
  provisioning?: 'auto' | 'disabled' | 'inherit';
  /** The type is `bundle` unless given. */
  artifacts: (({ type?: string; name: string; version?: string } | { uri: string }) & {
    properties?: Record<string, string>;
  })[];
}

async function cached(fileName: string, recipe: unknown, build: () => Promise<string | Buffer>): Promise<string> {
  const path = join(CACHE, createHash('sha256').update(JSON.stringify(recipe)).digest('hex').slice(0, 24), fileName);
  if (existsSync(path)) return path;
  const content = await build();
  const partial = join(CACHE, randomUUID());
  await mkdir(dirname(path), { recursive: true });
  await writeFile(partial, content);
  await rename(partial, path);
  return path;
}

function manifest(headers: Record<string, string>): string {
  const lines = Object.entries({ 'Manifest-Version': '1.0', ...headers }).map(([name, value]) =>
    `${name}: ${value}`.replace(/.{70}(?=.)/gu, '$&\r\n '),
  );
  return `${lines.join('\r\n')}\r\n\r\n`;
}

function zip(files: Files): Promise<Buffer> {
  const archive = new ZipFile();
  const folders = new Set<string>();
  for (const [name, content] of Object.entries(files)) {
    for (const { index } of name.matchAll(/\//g)) {
      const folder = name.slice(0, index);
      if (!folders.has(folder)) archive.addEmptyDirectory(folder, { mtime: FIXED_TIME });
      folders.add(folder);
    }
    archive.addBuffer(Buffer.from(content), name, { mtime: FIXED_TIME });
  }
  archive.end();
  return buffer(archive.outputStream);
}

/** `nested` maps entry names to the paths of other fixtures, which already name their content. */
function archive(options: JarOptions, classFolder = '', nested: Record<string, string> = {}): Promise<string> {
  return cached(options.fileName, [options, classFolder, nested], async () => {
    const files: Files = { 'META-INF/MANIFEST.MF': manifest(options.headers ?? {}) };
    const classes = await compile(options.sources ?? [], options.classPath ?? []);
    for (const [name, content] of Object.entries(classes)) files[classFolder + name] = content;
    for (const [name, path] of Object.entries(nested)) files[name] = await readFile(path);
    return zip({ ...files, ...options.files });
  });
}

/** A jar with only the headers given. */
export function jar(options: JarOptions): Promise<string> {
  return archive(options);
}

/** A source that implements BundleActivator becomes the activator. */
export function bundle({
  name,
  version = '1.0.0',
  imports = [],
  exports = [],
  ...options
}: BundleOptions): Promise<string> {
  const sources = options.sources ?? [];
  const activator = sources.find((source) => /\bimplements\s[^{]*\bBundleActivator\b/.test(source));
  const used = sources.flatMap((source) => source.match(/(?<=\bimport\s+)org\.osgi(\.[a-z]\w*)+/g) ?? []);
  const named = new Set(imports.map((clause) => clause.split(';')[0]));
  const implied = [...(activator ? ['org.osgi.framework'] : []), ...used].filter((name) => !named.has(name));
  const allImports = [...imports, ...new Set(implied)];
  return archive({
    fileName: `${name}-${version}.jar`,
    ...options,
    headers: {
      'Bundle-ManifestVersion': '2',
      'Bundle-SymbolicName': name,
      'Bundle-Version': version,
      ...(activator && { 'Bundle-Activator': classNameOf(activator) }),
      ...(allImports.length > 0 && { 'Import-Package': allImports.join(',') }),
      ...(exports.length > 0 && { 'Export-Package': exports.join(',') }),
      ...options.headers,
    },
  });
}

/** Classes go to WEB-INF/classes and `libraries` to WEB-INF/lib. For `javax`, put its servlet API in `classPath`. */
export function war({ libraries = [], ...options }: JarOptions & { libraries?: string[] }): Promise<string> {
  const nested = Object.fromEntries(libraries.map((path) => [`WEB-INF/lib/${basename(path)}`, path]));
  return archive({ ...options, classPath: [...(options.classPath ?? []), ...libraries] }, 'WEB-INF/classes/', nested);
}

/** `members` are the paths of other fixtures. */
export function par(
  options: { name: string; version?: string; members: string[] } & Partial<JarOptions>,
): Promise<string> {
  const { name, version = '1.0.0', members, ...rest } = options;
  const headers = { 'Application-SymbolicName': name, 'Application-Version': version, ...rest.headers };
  const nested = Object.fromEntries(members.map((path) => [basename(path), path]));
  return archive({ fileName: `${name}-${version}.par`, ...rest, headers }, '', nested);
}

function xmlAttributes(values: Record<string, string | boolean | undefined>): string {
  const escape = (text: string): string => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  return Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : [` ${name}="${escape(String(value))}"`]))
    .join('');
}

export function plan({ artifacts, ...options }: PlanOptions): Promise<string> {
  const attributes = { version: '1.0.0', scoped: false, atomic: false, ...options };
  const members = artifacts.map(({ properties = {}, ...member }) => {
    const children = Object.entries(properties).map(([name, value]) => `<property${xmlAttributes({ name, value })}/>`);
    return `  <artifact${xmlAttributes('uri' in member ? member : { type: 'bundle', ...member })}>${children.join('')}</artifact>\n`;
  });
  return textFile(
    `${attributes.name}-${attributes.version}.plan`,
    `<plan xmlns="http://www.eclipse.org/virgo/schema/plan"${xmlAttributes(attributes)}>\n${members.join('')}</plan>\n`,
  );
}

/** `NAME.properties`. Keys and values are written as they are, without escapes. */
export function properties(name: string, values: Record<string, string>): Promise<string> {
  return textFile(
    `${name}.properties`,
    Object.entries(values)
      .map(([key, value]) => `${key}=${value}\n`)
      .join(''),
  );
}

export function textFile(fileName: string, content: string | Buffer): Promise<string> {
  return cached(fileName, content, () => Promise.resolve(content));
}
