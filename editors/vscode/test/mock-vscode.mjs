// As much of the vscode module as the bundle needs, the real language client included.

export function uri(scheme, fsPath) {
  return { scheme, fsPath, path: fsPath, toString: () => `${scheme}:${fsPath}` };
}

const nothing = () => {};
const disposable = () => ({ dispose: nothing });

/** What is not listed is an event that never fires, or a class that is only extended. */
function lenient(members) {
  return new Proxy(members, { get: (_, key) => members[key] ?? (/^[A-Z]/.test(key) ? class {} : disposable) });
}

/** A test sets what the user has and does in `editor`, and finds there what the extension did. */
export function mockVscode(state) {
  const editor = { documents: [], save: (it) => it, errors: [], executed: [], tasks: [], commands: {}, ...state };
  const listeners = [];
  editor.change = (key, value) => {
    editor[key] = value;
    for (const listener of listeners) listener({ affectsConfiguration: (section) => section === key });
  };

  const vscode = lenient({
    version: "1.91.0",
    env: { appName: "mock", language: "en" },
    LogLevel: { Info: 3 },
    TaskScope: { Workspace: 2 },
    ProcessExecution: class {
      constructor(command, args, options) {
        Object.assign(this, { command, args, options });
      }
    },
    Task: class {
      constructor(_definition, _scope, _name, _source, execution) {
        this.execution = execution;
      }
    },
    EventEmitter: class {
      event = disposable;
      fire = nothing;
      dispose = nothing;
    },
    tasks: { executeTask: async (task) => editor.tasks.push(task) },
    commands: {
      registerCommand: (name, action) => Object.assign(editor.commands, { [name]: action }),
      executeCommand: async (...call) => editor.executed.push(call),
    },
    languages: lenient({
      match: (selector, { uri, languageId }) =>
        Number(selector.some((it) => it.scheme === uri.scheme && it.language === languageId)),
    }),
    window: lenient({
      activeTextEditor: { document: { uri: editor.active } },
      visibleTextEditors: [],
      tabGroups: lenient({ all: [] }),
      createOutputChannel: () => lenient({ logLevel: 3 }),
      showErrorMessage: async (message, button) => {
        editor.errors.push(message);
        return button;
      },
    }),
    workspace: lenient({
      workspaceFolders: editor.folders ?? [],
      notebookDocuments: [],
      textDocuments: editor.documents,
      save: async (it) => editor.save(it),
      getConfiguration: () => ({ get: (key, fallback) => editor[key] ?? fallback }),
      onDidChangeConfiguration: (listener) => {
        listeners.push(listener);
        return disposable();
      },
    }),
  });
  return { vscode, editor };
}
