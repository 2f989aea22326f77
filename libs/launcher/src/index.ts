export { layoutOf } from './home/layout.js';
export { runInForeground, type Foreground } from './run/foreground.js';
export { logNote, serve, type ServeOptions } from './run/serve.js';
export { up, type UpOptions } from './run/up.js';
export { launcherSettingsSchema } from './settings.js';
