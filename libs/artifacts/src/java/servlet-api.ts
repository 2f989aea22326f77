import type { Headers } from '@syrma/contracts';
import { hasErrorCode } from '@syrma/contracts/errors';
import { decodeText, header } from '@syrma/osgi';
import { Archive } from '../archive/archive.js';
import { bufferSource } from '../archive/byte-source.js';
import type { ArchiveEntry } from '../archive/directory.js';
import { LIMITS, MIB } from '../limits.js';

type ServletApi = 'javax' | 'jakarta';

const WEB_API = /(javax|jakarta)[./](?:servlet|websocket|faces|ws[./]rs)\b/g;
const OWN_CLASS = /^(?!(?:WEB-INF\/classes\/)?(?:javax|jakarta)\/|org\/springframework\/boot\/loader\/).*\.class$/;
const WEB_CLASS = /^(?!javax\/|jakarta\/).*(?:Servlet|Filter|Listener|Initializer|Container)\w*\.class$/;
const WEB_LIBRARY = /web|servlet|mvc|jersey|faces|struts|wicket|cxf|vaadin/i;
const CLASSES_PER_LIBRARY = 100;
const MAX_LIBRARY_BYTES = 32 * MIB;
/** One library that supports both generations, or drags in the other, must not decide alone. */
const CLEAR_LEAD = 10;

/**
 * Tells which servlet generation an application was written for, from the cheapest firm evidence. Null when it uses
 * neither. An old `web.xml` comes last, since ported applications often keep theirs.
 */
export async function detectServletApi(
  archive: Archive,
  headers: Headers,
  libraries: readonly ArchiveEntry[],
): Promise<ServletApi | null> {
  const webXmlEntry = archive.find('WEB-INF/web.xml');
  const webXml = webXmlEntry ? decodeText(await archive.read(webXmlEntry, LIMITS.manifestBytes)) : '';
  return (
    winner(await tally(archive, archive.matching(OWN_CLASS))) ??
    winner(leadIn(header(headers, 'Import-Package') ?? '')) ??
    (/["']https:\/\/jakarta\.ee\/xml\/ns\/jakartaee["']/.test(webXml) ? 'jakarta' : null) ??
    winner(await tallyLibraries(archive, libraries, webXml)) ??
    winner(await tally(archive, archive.matching(/\.(?:jsp[fx]?|tagx?)$/))) ??
    (/java\.sun\.com|xmlns\.jcp\.org/.test(webXml) ? 'javax' : null)
  );
}

function winner(lead: number): ServletApi | null {
  if (lead === 0) return null;
  return lead > 0 ? 'jakarta' : 'javax';
}

/** 1 when the text mostly names jakarta, -1 for javax. */
function leadIn(text: string): number {
  let lead = 0;
  for (const [, generation] of text.matchAll(WEB_API)) lead += generation === 'jakarta' ? 1 : -1;
  return Math.sign(lead);
}

async function tally(archive: Archive, entries: readonly ArchiveEntry[]): Promise<number> {
  let lead = 0;
  for (const entry of entries) {
    if (entry.size > MIB) continue;
    const text = (await archive.read(entry, MIB)).toString('latin1');
    // In a class, a name with dots is only a string, such as a check for the other generation.
    lead += leadIn(entry.name.endsWith('.class') ? text.replaceAll('.', '') : text);
    if (Math.abs(lead) >= CLEAR_LEAD) break;
  }
  return lead;
}

async function tallyLibraries(archive: Archive, libraries: readonly ArchiveEntry[], webXml: string): Promise<number> {
  const declared = [...webXml.matchAll(/<(?:servlet|filter|listener)-class>\s*([\w.$]+)/g)]
    .slice(0, CLASSES_PER_LIBRARY)
    .map(([, name = '']) => `${name.replaceAll('.', '/')}.class`);
  const rank = ({ name }: ArchiveEntry): number => Number(!WEB_LIBRARY.test(name.slice('WEB-INF/lib/'.length)));
  let lead = 0;
  for (const entry of libraries.toSorted((a, b) => rank(a) - rank(b))) {
    if (entry.size > MAX_LIBRARY_BYTES) continue;
    const bytes = await archive.read(entry, MAX_LIBRARY_BYTES);
    try {
      const library = await Archive.open(bufferSource(bytes), entry.name);
      const named = await tally(
        library,
        declared.flatMap((name) => library.find(name) ?? []),
      );
      if (named !== 0) return named;
      lead += await tally(library, library.matching(WEB_CLASS).slice(0, CLASSES_PER_LIBRARY));
    } catch (error) {
      // Whether a broken library matters is for the servlet container to say.
      if (!hasErrorCode(error, 'ARCHIVE_INVALID', 'ARCHIVE_ENTRY_UNSAFE', 'ARTIFACT_LIMIT_EXCEEDED')) throw error;
    }
    if (Math.abs(lead) >= CLEAR_LEAD) break;
  }
  return lead;
}
