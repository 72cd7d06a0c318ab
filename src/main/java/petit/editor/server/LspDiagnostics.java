package petit.editor.server;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Edit;
import petit.compiler.diagnostic.Severity;
import petit.compiler.source.Span;
import petit.editor.analysis.QuickFix;

/** Converts diagnostics and their quick fixes to the protocol's types. */
final class LspDiagnostics {
  private LspDiagnostics() {}

  static PublishDiagnosticsParams of(OpenFile file, Capabilities client) {
    return new PublishDiagnosticsParams(
        file.uri(),
        file.document().diagnostics().stream().map(it -> convert(it, file, client)).toList(),
        client.diagnosticVersions() ? file.version() : null);
  }

  /** The fixes of each diagnostic whose span or repair touches the given span. */
  static List<Either<Command, CodeAction>> fixes(OpenFile file, Span span, Capabilities client) {
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    List<Diagnostic> diagnostics = file.document().diagnostics();
    for (int i = 0; i < diagnostics.size(); i++) {
      Diagnostic diagnostic = diagnostics.get(i);
      Edit repair = diagnostic.repair();
      boolean near =
          touches(diagnostic.span(), span) || (repair != null && touches(repair.span(), span));
      QuickFix fix = near ? QuickFix.of(diagnostic, file.document()) : null;
      if (fix != null && client.codeActionLiterals()) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        if (client.preferredCodeActions()) {
          action.setIsPreferred(true);
        }
        action.setDiagnostics(List.of(convert(diagnostic, file, client)));
        action.setEdit(file.workspaceEdit(fix.edits()));
        actions.add(Either.forRight(action));
      } else if (fix != null && client.fixesByCommand()) {
        FixCommand command = new FixCommand(file.uri(), file.version(), i);
        actions.add(Either.forLeft(command.withTitle(fix.title())));
      }
    }
    return actions;
  }

  /** The fix that the command stands for, or null if the file has changed since it was offered. */
  static @Nullable QuickFix fix(OpenFile file, FixCommand command) {
    List<Diagnostic> diagnostics = file.document().diagnostics();
    int index = command.index();
    return command.version() == file.version() && 0 <= index && index < diagnostics.size()
        ? QuickFix.of(diagnostics.get(index), file.document())
        : null;
  }

  private static boolean touches(Span one, Span other) {
    return one.start() <= other.end() && other.start() <= one.end();
  }

  private static org.eclipse.lsp4j.Diagnostic convert(
      Diagnostic diagnostic, OpenFile file, Capabilities client) {
    Diagnostic.Note note = diagnostic.note();
    String message = diagnostic.message();
    if (diagnostic.help() != null) {
      message += "\nhelp: " + diagnostic.help();
    }
    if (note != null && !client.relatedInformation()) {
      int line = file.position(note.span().start()).getLine() + 1;
      message += "\nnote: line " + line + ": " + note.message();
    }
    var converted =
        new org.eclipse.lsp4j.Diagnostic(
            file.range(diagnostic.span()),
            message,
            diagnostic.severity() == Severity.ERROR
                ? DiagnosticSeverity.Error
                : DiagnosticSeverity.Warning,
            "petitc",
            diagnostic.code().toString());
    if (note != null && client.relatedInformation()) {
      converted.setRelatedInformation(
          List.of(new DiagnosticRelatedInformation(file.location(note.span()), note.message())));
    }
    return converted;
  }
}
