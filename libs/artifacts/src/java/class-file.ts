const CLASS_MAGIC = 0xcafebabe;
const [UTF8, LONG, DOUBLE, CLASS] = [1, 5, 6, 7];
/** The size of each fixed-size constant, by tag (JVM specification, section 4.4). */
const CONSTANT_BYTES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];
const STRING = 8;
const MEMBER_REFERENCES = [9, 10, 11];
/** Each search reads the whole class, so past this many, all count as used. */
const MOST_CLASSES_SOUGHT = 500;
const TYPE_IN_DESCRIPTOR = /L([^;<>()[.: ]+)[;<]/g;

export interface ClassFile {
  /** The Java release that it needs, such as 17. */
  readonly release: number;
  readonly referencedPackages: ReadonlySet<string>;
}

/** Reads the constant pool, which names every type a class uses. Null when the bytes are no class file. */
export function readClassFile(bytes: Buffer): ClassFile | null {
  if (bytes.length < 10 || bytes.readUInt32BE(0) !== CLASS_MAGIC) return null;
  const texts = new Map<number, string>();
  /** By the index of each class constant, that of its name. */
  const classes = new Map<number, number>();
  const owners = new Set<number>();
  const literals = new Set<number>();
  let offset = 10;
  for (let index = 1, count = bytes.readUInt16BE(8); index < count; index++) {
    if (offset + 3 > bytes.length) return null;
    const tag = bytes.readUInt8(offset);
    const operand = bytes.readUInt16BE(offset + 1);
    const size = tag === UTF8 ? 2 + operand : CONSTANT_BYTES[tag];
    if (!size) return null;
    if (tag === UTF8) texts.set(index, bytes.toString('utf8', offset + 3, offset + 1 + size));
    else if (tag === CLASS) classes.set(index, operand);
    else if (MEMBER_REFERENCES.includes(tag)) owners.add(operand);
    else if (tag === STRING) literals.add(operand);
    else if (tag === LONG || tag === DOUBLE) index++;
    offset += 1 + size;
  }

  // The compiler also lists a class whose constants it has copied in. Nothing points to that one, and it is never loaded.
  const isUsed = (index: number): boolean =>
    owners.has(index) || bytes.includes(Buffer.of(index >> 8, index & 0xff), offset);
  const classNames = new Set(
    [...classes].filter(([index]) => classes.size > MOST_CLASSES_SOUGHT || isUsed(index)).map(([, name]) => name),
  );

  const referencedPackages = new Set<string>();
  const add = (type: string): void => {
    const name = packageOf(type);
    if (name !== null) referencedPackages.add(name);
  };
  for (const [index, text] of texts) {
    if (classNames.has(index) && !text.startsWith('[')) add(text);
    else if (!literals.has(index) && /^[(L[<]/.test(text) && text.includes(';')) {
      for (const [, type = ''] of text.matchAll(TYPE_IN_DESCRIPTOR)) add(type);
    }
  }
  return { release: bytes.readUInt16BE(6) - 44, referencedPackages };
}

/** `com/acme/Shop.class` gives `com.acme`. Null for the default package, and for a folder that is no package. */
export function packageOf(path: string): string | null {
  const segments = path.split('/').slice(0, -1);
  const isPackage = segments.length > 0 && segments.every((segment) => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(segment));
  return isPackage ? segments.join('.') : null;
}
