package petit.editor.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Edit;
import petit.compiler.diagnostic.Severity;
import petit.compiler.source.Span;
import petit.editor.analysis.Fix;

/** Diagnostics and their quick fixes, as the protocol has them. */
final class Problems {
  private Problems() {}

  static PublishDiagnosticsParams of(OpenFile file) {
    return new PublishDiagnosticsParams(
        file.uri(),
        file.document().diagnostics().stream().map(it -> convert(it, file)).toList(),
        file.version());
  }

  /** The fixes of the diagnostics that the span touches, or whose operands or repair it does. */
  static List<Either<Command, CodeAction>> fixes(OpenFile file, Span span) {
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Diagnostic diagnostic : file.document().diagnostics()) {
      Edit repair = diagnostic.repair();
      boolean near =
          touches(diagnostic.span(), span) || (repair != null && touches(repair.span(), span));
      Fix fix = near ? Fix.of(diagnostic, file.document()) : null;
      if (fix != null) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setIsPreferred(true);
        action.setDiagnostics(List.of(convert(diagnostic, file)));
        action.setEdit(new WorkspaceEdit(Map.of(file.uri(), file.textEdits(fix.edits()))));
        actions.add(Either.forRight(action));
      }
    }
    return actions;
  }

  private static boolean touches(Span one, Span other) {
    return one.start() <= other.end() && other.start() <= one.end();
  }

  private static org.eclipse.lsp4j.Diagnostic convert(Diagnostic diagnostic, OpenFile file) {
    var converted =
        new org.eclipse.lsp4j.Diagnostic(
            file.range(diagnostic.span()),
            diagnostic.message()
                + (diagnostic.help() == null ? "" : "\nhelp: " + diagnostic.help()),
            diagnostic.severity() == Severity.ERROR
                ? DiagnosticSeverity.Error
                : DiagnosticSeverity.Warning,
            "petitc",
            diagnostic.code().toString());
    Diagnostic.Note note = diagnostic.note();
    if (note != null) {
      converted.setRelatedInformation(
          List.of(new DiagnosticRelatedInformation(file.location(note.span()), note.message())));
    }
    return converted;
  }
}
