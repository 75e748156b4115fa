// What went wrong, in words for the person at the page. The library's own are for programmers.

export const UNMARKED_UTF16 = 'looks like UTF-16 with no byte-order mark. Save it as UTF-8 first.';

export function explain(error, { name }) {
  // A browser refuses to read a file that is no longer as it was when it was chosen.
  if (/NotReadable|NotFound/.test((error.cause ?? error).name)) {
    return `${name} has changed since it was opened. Choose it again to see what it holds now.`;
  }
  if (/bufferLimit|maxLineBytes/.test(error.message)) {
    return `${name} has an entry that is too long to show.`;
  }
  return error.message.includes("encoding: 'utf-16") ? `${name} ${UNMARKED_UTF16}` : error.message;
}

export function whyNoEntries({ filter, time }) {
  const hasTime = time !== undefined;
  if (filter === '') return 'The log starts after that time. Choose a later one, or press Newest.';
  return `No entry ${hasTime ? 'up to that time ' : ''}holds “${filter}”. Clear the filter to see more.`;
}
