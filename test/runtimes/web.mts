import { from } from 'deiter';
import * as fn from 'deiter/fn';
// With `lib: dom` alone, older compilers do not know that a ReadableStream is async iterable.
import { type AsyncForward, concatAsync, fromAsync, graphemes, zipAsync } from 'deiter';

declare const response: Response;
declare const words: ReadableStream<string>;

fromAsync(response.body!) satisfies AsyncForward<Uint8Array>;
fromAsync(words, { signal: AbortSignal.timeout(1) }) satisfies AsyncForward<string>;
// @ts-expect-error not bytes
fromAsync(words) satisfies AsyncForward<Uint8Array>;

concatAsync(words, ['end']) satisfies AsyncForward<string>;
// @ts-expect-error no back
concatAsync(words, ['end']).last();

fromAsync([1]).flatMap(() => words) satisfies AsyncForward<string>;
zipAsync([words, [1]]) satisfies AsyncForward<[string, number]>;
graphemes('text', [new Intl.Locale('en'), 'de']);

declare const body: HTMLElement;
export const lastRow: HTMLTableRowElement | undefined = from(body.querySelectorAll('tr')).last();
export const lastChild: Element | undefined = fn.pipe(body.children, fn.last());
