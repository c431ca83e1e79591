/**
 * Keeps a style inside its own declaration. On the client, `setProperty` sees to that. In markup all the
 * declarations share one string, where a `;` would add another, and an open quote, bracket or comment would
 * swallow the next. So a value is read as CSS reads it, and `url(data:a;b)` and `";"` are let through.
 */

const NAME = /^([\w\-\x80-\uffff]|\\.)+$/;
const MAY_LEAVE = /[;"'()[\]{}\\]|\/\*/;

const TOKEN = /* @__PURE__ */ anyOf([
  /\/\*[^]*?\*\//,
  /"[^"\\\n\r\f]*(?:\\[^][^"\\\n\r\f]*)*"/,
  /'[^'\\\n\r\f]*(?:\\[^][^'\\\n\r\f]*)*'/,
  // An address without quotes is one token, in which a bracket or `/*` means nothing.
  /url\([^"'()\\]*(?:\\.[^"'()\\]*)*\)/,
  /url\([ \t\n\r\f]*(?=["'])/,
  // A word, with the bracket that makes it a function.
  /(?:[\w\-#@\0\x80-\uffff]+|\\[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|\\.)+\(?/,
  /\/\*|[^]/,
]);

export function isPropertyName(name: string): boolean {
  return NAME.test(name);
}

/** Only a custom property may hold braces. After any other, CSS would start afresh at the closing one. */
export function staysInDeclaration(value: string, isCustom: boolean): boolean {
  if (!MAY_LEAVE.test(value)) return true;
  const closers: string[] = [];
  // A last semicolon is a common slip, and adds nothing.
  const tokens = value.replace(/;$/, '').matchAll(TOKEN);
  for (const { 0: token, 5: quotedUrl, 6: word, 7: sign } of tokens) {
    if (quotedUrl || sign === '(') closers.push(')');
    else if (word?.endsWith('(')) {
      // A malformed `url(`, or what may be one in disguise, ends by rules of its own.
      if (/\\|url\($/i.test(word)) return false;
      closers.push(')');
    } else if (!sign) continue;
    else if (token === '[') closers.push(']');
    else if (token === '{' && isCustom) closers.push('}');
    else if (token === closers.at(-1)) closers.pop();
    else if (token === ';' && closers.length === 0) return false;
    else if (/["'\\{})\]]|\/\*/.test(token)) return false;
  }
  return closers.length === 0;
}

/** Each pattern is a group, so a match says which one it was. */
function anyOf(patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => `(${source})`).join('|'), 'gi');
}
