#!/usr/bin/env node
// Stands in for petitc. As a server it logs its arguments and what it is sent, beside the name it was started by.
const { appendFileSync } = require("node:fs");
const { createMessageConnection } = require("vscode-languageserver-protocol/node");

const [, self, ...args] = process.argv;
const log = (line) => appendFileSync(`${self}.log`, `${line}\n`);

if (args.includes("--help")) {
  console.log("Usage: petitc lsp");
} else {
  log(args.join(" "));
  const connection = createMessageConnection(process.stdin, process.stdout);
  connection.onRequest((method) => (method === "initialize" ? { capabilities: { textDocumentSync: 1 } } : null));
  connection.onNotification((method, params) => {
    if (method === "textDocument/didOpen") log(params.textDocument.uri);
    if (method !== "exit") return;
    log(method);
    process.exit();
  });
  connection.listen();
}
