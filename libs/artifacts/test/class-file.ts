/** The start of a class file: a constant pool that names these classes and holds these descriptors, then uses of all but the last `unused`. */
export function classFile(classes: string[], descriptors: string[] = [], unused = 0): Buffer {
  const short = (value: number) => [value >> 8, value & 0xff];
  const texts = [...classes, ...descriptors].map((text) => [1, ...short(text.length), ...Buffer.from(text)]);
  const references = classes.map((_, index) => [7, ...short(index + 1)]);
  const uses = classes
    .slice(0, classes.length - unused)
    .flatMap((_, index) => [0xbb, ...short(texts.length + 3 + index)]);
  const long = [5, 0, 0, 0, 0, 0, 0, 0, 1];
  const count = texts.length + references.length + 3;
  return Buffer.from([
    0xca,
    0xfe,
    0xba,
    0xbe,
    0,
    0,
    0,
    61,
    ...short(count),
    ...texts.flat(),
    ...long,
    ...references.flat(),
    ...uses,
  ]);
}
