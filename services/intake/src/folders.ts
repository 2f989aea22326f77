import { randomUUID } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { readSettings } from '@syrma/platform';
import { intakeSettingsSchema } from './settings.js';

/** The places on this machine that intake was given. It reads no others. */
export class Folders {
  readonly pickup: string | null;
  readonly repository: string | null;
  readonly patterns: readonly string[];
  readonly forPlans: readonly string[];
  readonly pickupPatienceMs: number;

  private constructor(
    home: string | undefined,
    /** Keeps replicas with different homes from taking each other's files for removed. */
    readonly homeId: string,
  ) {
    const settings = readSettings(intakeSettingsSchema);
    const inHome = home === undefined ? [] : [resolve(home, 'pickup'), resolve(home, 'repository')];
    [this.pickup = null, this.repository = null] = inHome;
    this.patterns = settings.SYRMA_REPOSITORY_PATTERNS.map((pattern) => resolve(home ?? '', pattern.trim()));
    this.forPlans = [...inHome, ...settings.SYRMA_PLAN_FOLDERS.map((folder) => resolve(home ?? '', folder.trim()))];
    this.pickupPatienceMs = settings.SYRMA_PICKUP_PATIENCE_SECONDS * 1000;
  }

  static async open(home: string | undefined): Promise<Folders> {
    if (home === undefined) return new Folders(home, 'none');
    for (const name of ['pickup', 'repository']) await mkdir(join(home, name), { recursive: true });
    const idFile = join(home, 'intake.id');
    const known = (await readFile(idFile, 'utf8').catch(() => '')).trim();
    const id = known || randomUUID();
    if (!known) await writeFile(idFile, `${id}\n`);
    return new Folders(home, id);
  }
}
