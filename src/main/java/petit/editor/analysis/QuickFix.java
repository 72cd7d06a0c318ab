package petit.editor.analysis;

import static java.util.Comparator.comparingInt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Call;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Edit;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Printable;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Span;

/** The edits that carry out the advice of a diagnostic. */
public record QuickFix(String title, List<Edit> edits) {
  public static @Nullable QuickFix of(Diagnostic diagnostic, Document document) {
    Edit edit = diagnostic.repair();
    if (edit != null) {
      String old = Printable.quote(document.source().text(edit.span()).strip());
      String replacement = Printable.quote(edit.text().strip());
      String title =
          edit.text().isEmpty()
              ? "Remove " + old
              : old.equals("``") ? "Insert " + replacement : "Change " + old + " to " + replacement;
      return new QuickFix(
          diagnostic.code() == ErrorCode.UNUSUAL_SPACE ? "Make it a plain space" : title,
          List.of(edit));
    } else if (diagnostic.code() == ErrorCode.UNDECLARED_FUNCTION && diagnostic.note() != null) {
      CheckedFunction caller = document.tokens().functionAround(diagnostic.span().start());
      CheckedFunction callee = document.tokens().functionAround(diagnostic.note().span().start());
      return caller == null || callee == null ? null : moveUp(callee, caller, document);
    }
    return null;
  }

  /**
   * Moves the callee and its dependencies above the caller. Returns null if the caller is one of
   * those dependencies, or if one of them has a syntax error.
   */
  private static @Nullable QuickFix moveUp(
      CheckedFunction callee, CheckedFunction caller, Document document) {
    Set<CheckedFunction> moved = dependencies(callee, caller, document);
    if (moved.stream().anyMatch(it -> it.equals(caller) || it.declaration().isBroken())) {
      return null;
    }
    String text = document.source().text();
    String lineEnd = text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    List<Edit> edits = new ArrayList<>();
    StringBuilder block = new StringBuilder();
    for (CheckedFunction function : moved) {
      Span span = document.tokens().withComments(function);
      block.append(document.source().text(span)).append(lineEnd).append(lineEnd);
      int start = span.start();
      boolean touchesNext =
          span.end() < text.length() && !Character.isWhitespace(text.charAt(span.end()));
      while (!touchesNext && Character.isWhitespace(text.charAt(start - 1))) {
        start--;
      }
      edits.add(new Edit(new Span(start, span.end()), ""));
    }
    edits.add(
        0, new Edit(Span.at(document.tokens().withComments(caller).start()), block.toString()));
    String others = moved.size() > 1 ? ", with what it calls," : "";
    String what = Printable.quote(callee.name()) + others;
    return new QuickFix("Move " + what + " above " + Printable.quote(caller.name()), edits);
  }

  /**
   * The callee and the functions that it calls, directly or indirectly, in source order. Functions
   * above the caller are left out.
   */
  private static Set<CheckedFunction> dependencies(
      CheckedFunction callee, CheckedFunction caller, Document document) {
    Map<String, CheckedFunction> below = new HashMap<>();
    for (CheckedFunction function : document.functions()) {
      if (function.declaration().start() >= caller.declaration().start()) {
        below.putIfAbsent(function.name(), function);
      }
    }
    Set<CheckedFunction> needed = new TreeSet<>(comparingInt(it -> it.declaration().start()));
    needed.add(callee);
    Deque<CheckedFunction> waiting = new ArrayDeque<>(needed);
    while (!waiting.isEmpty()) {
      for (Expression part : waiting.pop().body().subexpressions()) {
        CheckedFunction called = part instanceof Call call ? below.get(call.name()) : null;
        if (called != null && needed.add(called)) {
          waiting.add(called);
        }
      }
    }
    return needed;
  }
}
