export const LAUNCH_ERRORS = {
  HOME_IN_USE: { status: 409, meaning: 'Another Syrma process is using the home folder.' },
  HOME_UNUSABLE: { status: 500, meaning: 'The home folder cannot be created, read or written.' },
  PORT_UNAVAILABLE: { status: 500, meaning: 'A port is taken, or may not be listened on.' },
  POSTGRES_START_FAILED: { status: 500, meaning: 'The private Postgres did not start.' },
  NATS_START_FAILED: { status: 500, meaning: 'The private NATS server could not be found, downloaded or started.' },
  BACKUP_FAILED: { status: 500, meaning: 'A backup could not be written.' },
  BACKUP_INVALID: { status: 422, meaning: 'A backup is damaged, incomplete or from a later version.' },
  RESTORE_REFUSED: { status: 409, meaning: 'The place to restore to already holds data.' },
} as const;
