import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(readFileSync("petit.tmLanguage.json", "utf8")),
}).loadGrammar("source.petit");

/** The tokens that have a scope, each as its text and its innermost scope. */
function tokenize(source) {
  let state = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.length > 1)
      .map(({ startIndex, endIndex, scopes }) => ({ text: line.slice(startIndex, endIndex), scope: scopes.at(-1) }));
  });
}

// A source, a scope, and all the text that has that scope.
const cases = [
  ["f(integer n) = g(n) h (double x) = x", "entity.name.function.definition", "f", "h"],
  ["f(\n  integer n) =\n  g(\n  n)", "entity.name.function.definition", "f"],
  ["get(integer a) = a", "entity.name.function.definition", "get"],
  ["f(integer n) = g(integers) + reader (n)", "entity.name.function.call", "g", "reader"],
  ["write(read(get)) + set(0, get (1)) + reset(1)", "support.function.builtin", "write", "read", "set", "get"],
  ["f(integer f, double read) = f + read", "variable.parameter", "f", "read", "f", "read"],
  ["f(integer a, double doubled)", "storage.type", "integer", "double"],
  ["if(iffy) then If else elif + if2", "keyword.control", "if", "then", "else"],
  ["if 1then 2else 3", "keyword.control", "if", "then", "else"],
  ["010 + 12ab + x1 + 2. + 1e3", "constant.numeric.natural", "010", "12", "2", "1"],
  [".5 + 2.50 + 1.2.3 + 2.", "constant.numeric.decimal", ".5", "2.50", "1.2", ".3"],
  ["f(integer a) = a+1-2*3/4", "keyword.operator", "=", "+", "-", "*", "/"],
  ["f(a, b)", "punctuation", "(", ",", ")"],
  ["/* a /* b */ c */", "variable", "c"],
  ['a /*/ b\n" c */ d /* e\nf', "variable", "a", "d"],
  ['"/* a" b', "string", '"', "/* a", '"'],
  [String.raw`"a\tb\"\\" \n`, "constant.character.escape", "\\t", '\\"', "\\\\"],
  [String.raw`"a\z\\z"`, "invalid", "\\z"],
  ['"a\\" b\nc', "invalid", '"a\\" b'],
  ["a_b # 2. é 😀 ;", "invalid", "_", "#", ".", "é", "😀", ";"],
  ["a\t\v\f\r\u0085\u00a0\u200b\u2028\u3000\ufeffb /* # */", "invalid"],
];

for (const [source, scope, ...expected] of cases) {
  test(`${scope} in ${JSON.stringify(source)}`, () => {
    const found = tokenize(source).filter((token) => token.scope.startsWith(`${scope}.`));
    assert.deepEqual(
      found.map(({ text }) => text),
      expected,
    );
  });
}

test("the examples have nothing invalid, and a definition for each =", () => {
  const folder = "../../test-programs/examples";
  const names = readdirSync(folder).filter((name) => name.endsWith(".pt"));
  assert.ok(names.length > 0);
  for (const name of names) {
    const tokens = tokenize(readFileSync(`${folder}/${name}`, "utf8"));
    const count = (scope) => tokens.filter((token) => token.scope.startsWith(scope)).length;
    assert.equal(count("invalid"), 0, name);
    assert.equal(count("entity.name.function.definition"), count("keyword.operator.definition"), name);
  }
});
