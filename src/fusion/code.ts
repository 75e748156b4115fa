/** Lines of generated code. */
export type Code = string[];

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
