import type { Command } from 'commander';

export type CommandGroup = 'Run a server' | 'Change what runs' | 'Look at what runs' | 'Manage' | 'Work offline';

export interface CommandEntry {
  name: string;
  group: CommandGroup;
  summary: string;
  /** `define` adds arguments, options and the action. Server code is imported inside the action, to keep help quick. */
  load: () => Promise<{ define: (command: Command) => void }>;
}

/** Only the module of the command that is run gets loaded. Help lists commands in this order. */
export const COMMANDS: CommandEntry[] = [
  // Run a server
  {
    name: 'up',
    group: 'Run a server',
    summary: 'Run the whole server on this machine',
    load: () => import('./commands/up.js'),
  },
  {
    name: 'serve',
    group: 'Run a server',
    summary: 'Run one service of a cluster',
    load: () => import('./commands/serve.js'),
  },

  // Change what runs

  // Look at what runs

  // Manage

  // Work offline
  {
    name: 'inspect',
    group: 'Work offline',
    summary: 'Show what a file is and what it holds',
    load: () => import('./commands/inspect.js'),
  },
  {
    name: 'check',
    group: 'Work offline',
    summary: 'Find mistakes in artifacts before deploying them',
    load: () => import('./commands/check.js'),
  },
];
