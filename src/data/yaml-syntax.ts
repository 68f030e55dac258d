/** Runs the YAML library within the limits, and puts its errors in plain terms. */
import {
  Composer,
  type CST,
  type ErrorCode,
  isScalar,
  Lexer,
  type ParsedNode,
  Parser,
  type YAMLError,
} from "yaml";
import { MAX_YAML_TOKENS } from "./limits.js";
import { checkNesting, limitError, syntaxError, type Unreadable } from "./tree.js";

export const QUOTE_ADVICE = "; if this is text, write it in quotes";

/** What is wrong where text lacks its quotes. */
const MISSING_QUOTES: { readonly [Code in ErrorCode]?: string } = {
  BAD_ALIAS: "'*' and '&' start an alias and an anchor",
  BAD_SCALAR_START: "a value cannot start with this character",
  BLOCK_AS_IMPLICIT_KEY: "a value cannot hold ': ' or be followed by a key that is indented more",
  BLOCK_IN_FLOW: "between brackets or braces, a value cannot hold ': ' or start with '- '",
};
/** The library's other messages may repeat the file's text. */
const QUOTES_NOTHING: readonly ErrorCode[] = ["BAD_INDENT", "MISSING_CHAR", "MULTILINE_IMPLICIT_KEY"];

/** The file's one document, unless it is empty. */
export function parseYaml(text: string): ParsedNode | undefined {
  checkTokenCount(text);
  // The tree finds duplicate keys; the library's own search for them is quadratic.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false });
  const documents: ParsedNode[] = [];
  for (const { errors, contents } of composer.compose(tokensOf(text), true, text.length)) {
    // The errors after the first are nearly always its echoes.
    if (errors[0] !== undefined) throw loneMark(errors[0], text) ?? reworded(errors[0]);
    if (contents === null || (isScalar(contents) && contents.source === "")) continue;
    if (documents.push(contents) > 1)
      throw syntaxError("the file must be one document, and here starts another", contents.range[0]);
  }
  return documents[0];
}

/** Counting needs no memory, so it comes before parsing. */
function checkTokenCount(text: string): void {
  if (text.length * 2 < MAX_YAML_TOKENS) return;
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    count += weightOf(lexeme);
    if (count > MAX_YAML_TOKENS) {
      throw limitError(`there are more than ${MAX_YAML_TOKENS.toLocaleString("en")} YAML tokens`);
    }
  }
}

/** The library builds a double-quoted string by the character, and any other by the line. */
function weightOf(lexeme: string): number {
  if (lexeme.startsWith('"')) return Math.ceil(lexeme.length / 8);
  let lines = 1;
  for (let end = lexeme.indexOf("\n", 1); end > 0; end = lexeme.indexOf("\n", end + 1)) lines++;
  return lines;
}

/** Watches the depth, as the library's later steps recurse. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) yield token;
    // The stack also holds the document and the value being read.
    checkNesting(parser.stack.length - 2, parser.offset);
  }
  yield* parser.end();
}

/** `nargs: ?` and `default: -` draw errors of many kinds, at the mark or just after it. */
function loneMark({ pos: [offset] }: YAMLError, text: string): Unreadable | undefined {
  const pattern = /(?<=(?:: |[[,]) *)[?-](?= *(?:[,\]}#]|$))/my;
  const at = [offset, offset - 1, offset - 2].find((index) => {
    pattern.lastIndex = index;
    return pattern.test(text);
  });
  return at === undefined
    ? undefined
    : syntaxError(`a lone '${text[at]}' is a mark of YAML's`, at, { advice: QUOTE_ADVICE });
}

function reworded({ code, message, pos: [offset] }: YAMLError): Unreadable {
  if (code === "TAB_AS_INDENT") return syntaxError("YAML is indented with spaces, not tabs", offset);
  if (MISSING_QUOTES[code]) return syntaxError(MISSING_QUOTES[code], offset, { advice: QUOTE_ADVICE });
  const quoting = message.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  if (code === "BAD_DQ_ESCAPE") {
    return syntaxError("unknown escape", offset, { quoting, advice: "; write the text in single quotes" });
  }
  return syntaxError(QUOTES_NOTHING.includes(code) ? quoting : "this is not valid YAML", offset, {
    quoting,
    advice: code === "UNEXPECTED_TOKEN" ? QUOTE_ADVICE : "",
  });
}
