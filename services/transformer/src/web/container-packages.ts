import type { EffectiveBundle } from '@syrma/contracts';

export type ServletApi = NonNullable<NonNullable<EffectiveBundle['web']>['servletApi']>;

const SUFFIXES = [
  'servlet',
  'servlet.annotation',
  'servlet.descriptor',
  'servlet.http',
  'servlet.jsp',
  'servlet.jsp.el',
  'servlet.jsp.tagext',
  'el',
  'websocket',
  'websocket.server',
];

/** The packages whose classes an application must share with its Tomcat. */
export function containerPackages(api: ServletApi): string[] {
  return SUFFIXES.map((suffix) => `${api}.${suffix}`);
}

/** Null when the imports name neither generation, or both. */
export function servletApiOfImports(imported: ReadonlySet<string>): ServletApi | null {
  const [first, second] = (['javax', 'jakarta'] as const).filter((api) =>
    containerPackages(api).some((name) => imported.has(name)),
  );
  return second === undefined ? (first ?? null) : null;
}
