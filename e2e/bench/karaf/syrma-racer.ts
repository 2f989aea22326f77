import { fileAt, type Deployment } from '../../../libs/client/src/index.js';
import { startStack, type Stack } from '../../support/stack.js';
import { GREETER, type Application } from './application.js';
import type { Racer } from './racer.js';

function requireActive({ status, error }: Deployment): void {
  if (status !== 'active') throw new Error(`Syrma refused: ${JSON.stringify(error)}`);
}

/** `syrma up` with its defaults. A plan finds the bundles in the repository, as a feature does; a PAR brings them. */
export async function startSyrma(application: Application, form: 'plan' | 'par'): Promise<Racer & { stack: Stack }> {
  const stack = await startStack();
  const { client } = stack;
  if (form === 'plan')
    await client.addToRepository(await Promise.all(application.bundles.map(({ path }) => fileAt(path))));
  let starting = Promise.resolve();
  return {
    stack,
    web: stack.web,
    pid: () => stack.process.pid!,
    deploy: async () => requireActive(await client.deploy({ file: await fileAt(application[form]) })),
    replace: async (bundle) => requireActive(await client.refresh(GREETER, { source: { file: await fileAt(bundle) } })),
    launch: () => void (starting = stack.process.start()),
    shutDown: () => starting.then(async () => void (await stack.process.stop())),
    remove: () => starting.then(() => stack.stop()),
  };
}
