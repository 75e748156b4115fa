// Tells which lines make one entry. The recipe in docs/logs.md follows the same rule.
import { hasTime } from './times.mjs';

/** Whether a line belongs with the one before it, in a log of which `sample` has some lines in order. */
export function entryRule(sample) {
  const heads = sample.filter((line, at) => !continuesTrace(sample[at - 1] ?? '', line));
  const nearlyAllHaveTimes = heads.length > 0 && heads.filter(hasTime).length >= 0.8 * heads.length;
  return (previous, line) =>
    continuesTrace(previous, line) || (nearlyAllHaveTimes && !hasTime(line));
}

/** Knows the stack traces of Java, Python and Node by their form. */
function continuesTrace(previous, line) {
  const frame = /^(\t| {2}| at\b)/;
  const link =
    /^(Caused by:|Traceback \(|During handling of the above|The above exception was|Node\.js v|}?$)/;
  const exception = /^(([a-z][\w$]*\.)+[A-Z][\w$]*|\w*(Error|Exception)( \[\w+\])?)(: |:?$)/;
  if (frame.test(line) || link.test(line)) return true;
  // Python names the exception after its frames. Java and Node name it before them, under the message.
  if (/^ {2,}(?!at )\S/.test(previous)) return /^(\w+\.[\w.<>]+|[A-Z]+[a-z]\w*)(: |$)/.test(line);
  return exception.test(line) && !exception.test(previous) && !frame.test(previous);
}
