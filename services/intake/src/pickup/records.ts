import { Injectable } from '@nestjs/common';
import type { ChangeRequest, Identity, StoredFile } from '@syrma/contracts';
import { Database } from '@syrma/platform';
import { Folders } from '../folders.js';

/** What was last done about one entry of the pickup folder. */
export interface PickupRecord {
  readonly name: string;
  readonly stamp: string;
  readonly modified: string;
  readonly file: StoredFile;
  /** Null when the file is no usable artifact. */
  readonly identity: Identity | null;
  /**
   * `due` has yet to be submitted. `waiting` was refused, and is tried again when something else changes. `refused`
   * is tried again only when the entry itself changes.
   */
  readonly state: 'due' | 'waiting' | 'refused' | 'deployed';
  readonly startFailures: number;
  /** Written before it is submitted, so that a restart finishes it and does not repeat it. */
  readonly underWay?: { readonly id: string; readonly request: ChangeRequest } | undefined;
}

export type Records = Map<string, PickupRecord>;

export function isOpen({ state }: PickupRecord): boolean {
  return state === 'due' || state === 'waiting';
}

@Injectable()
export class PickupRecords {
  constructor(
    private readonly database: Database,
    private readonly folders: Folders,
  ) {}

  async load(): Promise<Records> {
    const rows = await this.database.prisma.pickupEntry.findMany({ where: { home: this.folders.homeId } });
    return new Map(rows.map(({ name, record }) => [name, JSON.parse(record) as PickupRecord]));
  }

  async save(saved: PickupRecord): Promise<void> {
    const [key, record] = [{ home: this.folders.homeId, name: saved.name }, JSON.stringify(saved)];
    await this.database.prisma.pickupEntry.upsert({
      where: { home_name: key },
      create: { ...key, record },
      update: { record },
    });
  }

  async forget(name: string): Promise<void> {
    await this.database.prisma.pickupEntry.deleteMany({ where: { home: this.folders.homeId, name } });
  }

  /** The files that may still be submitted. */
  async referencedFiles(): Promise<string[]> {
    const rows = await this.database.prisma.pickupEntry.findMany();
    const records = rows.map(({ record }) => JSON.parse(record) as PickupRecord);
    return records.filter(({ state }) => state !== 'refused').map(({ file }) => file.sha256);
  }
}
