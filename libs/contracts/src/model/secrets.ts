export const MASK = '********';

const SECRET_KEY =
  /pass(word|wd|phrase)|(^|[^a-z])(pass|pwd|pw)([^a-z]|$)|secret|token|credential|(api|private|access|signing|encryption).?key/;
const PASSWORD_IN_URL = /(:\/\/[^/\s:@]*:)[^/\s@]+(?=@)|([?&;](?:password|pwd)=)[^&;\s]+/gi;

export function looksSecret(key: string): boolean {
  return SECRET_KEY.test(key.toLowerCase()) || SECRET_KEY.test(key.replace(/(?<=[a-z])(?=[A-Z])/g, '.').toLowerCase());
}

/** Hides the values of keys that look secret, and passwords inside URLs. */
export function maskSecrets(properties: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(properties).map(([key, value]) => [
      key,
      looksSecret(key) ? MASK : value.replace(PASSWORD_IN_URL, `$1$2${MASK}`),
    ]),
  );
}
