import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAllDocuments } from 'yaml';

const ROOT = join(import.meta.dirname, '../../..');

/** What Compose or Kubernetes would start. */
export interface Container {
  name: string;
  image: string;
  args: string[];
  env: Record<string, string>;
  /** The ports that its manifest declares. */
  ports: number[];
  /** Each must answer 200. */
  probes: { port: number; path: string }[];
  /** Must exit with 0. */
  healthCommand?: string[] | undefined;
}

export const readText = (path: string) => readFileSync(join(ROOT, path), 'utf8');

export function readYaml(path: string) {
  return parseAllDocuments(readText(path), { merge: true }).map((document) => document.toJS({ maxAliasCount: -1 }));
}

/** The settings that the image brings. */
export function imageSettings(): { env: Record<string, string>; ports: number[] } {
  const dockerfile = readText('deploy/Dockerfile');
  return {
    env: Object.fromEntries([...dockerfile.matchAll(/^ENV (\w+)=(.*)$/gm)].map(([, name, value]) => [name, value])),
    ports: /^EXPOSE (.*)$/m.exec(dockerfile)![1]!.split(' ').map(Number),
  };
}

export function composeContainers(dotEnv: Record<string, string>): Container[] {
  const [file] = readYaml('docker-compose.yml');
  const filled = JSON.stringify(file.services).replace(/\$\{(\w+):\?[^}]*\}/g, (_, name) => dotEnv[name]!);
  return Object.entries(JSON.parse(filled) as typeof file.services).map(([name, service]) => ({
    name,
    image: service.image,
    args: service.command ?? [],
    env: service.environment ?? {},
    ports: [...(service.ports ?? []), ...(service.expose ?? [])].map((text) => Number(text.split(':').at(-1))),
    probes: [],
    healthCommand: service.healthcheck.test[1] === 'node' ? service.healthcheck.test.slice(1) : undefined,
  }));
}

export function kubernetesObjects() {
  const [{ resources }] = readYaml('deploy/kubernetes/kustomization.yaml');
  const documents = resources.flatMap((name) => readYaml(`deploy/kubernetes/${name}`));
  return documents.flatMap((document) => (document.kind === 'List' ? document.items : [document]));
}

/** One pod of each workload. As in Kubernetes, `$(NAME)` sees only the variables that come before it. */
export function kubernetesContainers(secret: Record<string, string>): Container[] {
  const workloads = kubernetesObjects().filter(({ spec }) => spec.template);
  return workloads.map(({ metadata: { name }, spec }) => {
    const [container] = spec.template.spec.containers;
    const env: Record<string, string> = {};
    const expand = (text: string) => text.replace(/\$\((\w+)\)/g, (whole, variable) => env[variable] ?? whole);
    for (const { name: variable, value, valueFrom } of container.env) {
      if (!valueFrom) env[variable] = expand(value);
      else env[variable] = valueFrom.secretKeyRef ? secret[valueFrom.secretKeyRef.key]! : `${name}-0`;
    }
    const portNamed = (wanted: string) => container.ports.find((port) => port.name === wanted).containerPort;
    return {
      name,
      image: container.image,
      args: (container.args ?? []).map(expand),
      env,
      ports: container.ports.map((port) => port.containerPort),
      probes: [container.startupProbe, container.livenessProbe, container.readinessProbe].flatMap(({ httpGet }) =>
        httpGet ? [{ port: portNamed(httpGet.port), path: httpGet.path }] : [],
      ),
    };
  });
}
