import { formatVersion, tryParseVersion } from '@syrma/osgi';

export const NO_VERSION = '0.0.0';
export const VERSION_HINT = 'Write up to three numbers and then an optional qualifier, as in 1.2.0 or 1.2.0.SNAPSHOT.';

/** `1.2` gives `1.2.0`, and no text gives `0.0.0`. Null when it is no OSGi version. */
export function normalVersion(text: string | undefined): string | null {
  const version = tryParseVersion(text ?? '');
  return version ? formatVersion(version) : null;
}
