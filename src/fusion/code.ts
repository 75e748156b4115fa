/** Lines of generated code. */
export type Code = string[];

/** For each field of a `T`, the code that reads it. */
export type Fields<T> = { readonly [Name in keyof T]-?: string };

/** Spells the fields of what `expression` gives, so that the compiler checks their names. */
export function fieldsOf<T>(expression: string): Fields<T> {
  return new Proxy({} as Fields<T>, { get: (_, name) => `${expression}.${String(name)}` });
}

export function block(head: string, body: Code): Code {
  return [`${head} {`, ...indented(body), '}'];
}

export function when(condition: string, body: Code): Code {
  return body.length === 1 ? [`if (${condition}) ${body[0]}`] : block(`if (${condition})`, body);
}

/** Two blocks, the second of which goes on from the first: an `else` or a `catch`. */
export function blocks(head: string, body: Code, nextHead: string, nextBody: Code): Code {
  return [`${head} {`, ...indented(body), ...block(`} ${nextHead}`, nextBody)];
}

function indented(code: Code): Code {
  return code.map((line) => `  ${line}`);
}
