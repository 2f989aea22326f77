import { spawn } from 'node:child_process';
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, relative, sep } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const SERVER_SOURCE = fileURLToPath(new URL('FixtureCompiler.java', import.meta.url));
const AGENT_LIBRARIES = fileURLToPath(new URL('../../../dist/agent/lib', import.meta.url));

type Javac = (options: string[]) => Promise<void>;
let javac: Javac | undefined;

/** One JVM compiles every fixture of a test file, and ends with it. */
function startJavac(): Javac {
  const flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
  const child = spawn('java', [...flags, SERVER_SOURCE], { stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const output = child.stdout as Socket;
  let waiting = 0;
  child.unref();
  (child.stdin as Socket).unref();
  return async (options) => {
    waiting++;
    output.ref();
    child.stdin.write(`${options.join('\t')}\n`);
    const answer = await answers.next();
    if (--waiting === 0) output.unref();
    if (answer.done) throw new Error('The fixture compiler ended.');
    const [status, messages = ''] = answer.value.split(' ');
    if (status !== '0') throw new Error(`A fixture does not compile:\n${Buffer.from(messages, 'base64').toString()}`);
  };
}

/** The name of the public type in a source, or else of its first type. */
export function classNameOf(source: string): string {
  const type =
    /\bpublic\s+(?:(?:final|abstract|sealed)\s+)*(?:class|@?interface|enum|record)\s+(\w+)/.exec(source) ??
    /\b(?:class|interface|enum|record)\s+(\w+)/.exec(source);
  if (!type) throw new Error(`This source declares no type:\n${source}`);
  return [/\bpackage\s+([\w.]+)\s*;/.exec(source)?.[1], type[1]].filter(Boolean).join('.');
}

/** Class files by their path. The agent's libraries, and so the OSGi and Jakarta Servlet APIs, are on the class path. */
export async function compile(sources: string[], classPath: string[]): Promise<Record<string, Buffer>> {
  if (sources.length === 0) return {};
  const folder = await mkdtemp(join(tmpdir(), 'syrma-fixture-'));
  try {
    const paths = await Promise.all(
      sources.map(async (source) => {
        const path = `${join(folder, 'src', ...classNameOf(source).split('.'))}.java`;
        await mkdir(dirname(path), { recursive: true });
        await writeFile(path, source);
        return path;
      }),
    );
    const libraries = (await readdir(AGENT_LIBRARIES)).map((name) => join(AGENT_LIBRARIES, name));
    const classes = join(folder, 'classes');
    const options = ['-proc:none', '-parameters', '-g', '-nowarn', '-encoding', 'UTF-8', '-d', classes];
    javac ??= startJavac();
    await javac([...options, '-cp', [...classPath, ...libraries].join(delimiter), ...paths]);
    const files: Record<string, Buffer> = {};
    for (const entry of await readdir(classes, { recursive: true, withFileTypes: true })) {
      const path = join(entry.parentPath, entry.name);
      if (entry.isFile()) files[relative(classes, path).replaceAll(sep, '/')] = await readFile(path);
    }
    return files;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
