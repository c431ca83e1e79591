/**
 * What `tsc` would say in a folder, without starting and warming up a compiler for each question.
 */
import { join } from 'node:path';
import ts from 'typescript';

const COMMON = '--strict --noEmit --jsx react-jsx --skipDefaultLibCheck';

/** The errors as text, which is empty if there are none. */
export function typeCheck(folder, files, flags) {
  const { options, errors } = ts.parseCommandLine(`${COMMON} ${flags}`.split(' '));
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder };
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    options,
    host,
  );
  return ts.formatDiagnostics([...errors, ...ts.getPreEmitDiagnostics(program)], host);
}
