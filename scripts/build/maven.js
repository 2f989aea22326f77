import { join } from 'node:path';
import { BuildError, isOnPath, ROOT, run } from './run.js';

export const AGENT = 'services/node/agent';

const LEAST_JAVA = 17;
const GET_A_JDK = `Install a JDK ${LEAST_JAVA} or later, and put it on the PATH or set JAVA_HOME.`;

async function checkJdk() {
  const { JAVA_HOME } = process.env;
  const answer = await run(JAVA_HOME ? join(JAVA_HOME, 'bin', 'javac') : 'javac', ['-version']).catch(() => '');
  const version = /javac (\S+)/.exec(answer)?.[1];
  if (!version) throw new BuildError(`No JDK was found${JAVA_HOME ? ` in ${JAVA_HOME}` : ''}. ${GET_A_JDK}`);
  if (parseInt(version, 10) < LEAST_JAVA) throw new BuildError(`The JDK is version ${version}. ${GET_A_JDK}`);
}

let jdkChecked;

/** Runs the installed Maven, else the wrapper, which downloads one. */
export async function maven(folder, ...args) {
  await (jdkChecked ??= checkJdk());
  // Builds are too short for the optimising compiler to pay off.
  const env = { MAVEN_OPTS: `-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${process.env.MAVEN_OPTS ?? ''}` };
  const program = isOnPath('mvn') ? 'mvn' : join(ROOT, AGENT, 'mvnw');
  return run(program, ['--batch-mode', '--quiet', '--file', join(folder, 'pom.xml'), ...args], { env });
}
