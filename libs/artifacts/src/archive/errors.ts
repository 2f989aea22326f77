import { SyrmaError } from '@syrma/contracts/errors';

export function archiveInvalid(fileName: string, problem: string, cause?: unknown): SyrmaError {
  const hint = 'Build or download the file again, and check that the copy has finished.';
  return new SyrmaError('ARCHIVE_INVALID', `${fileName} ${problem}.`, hint, { cause });
}
