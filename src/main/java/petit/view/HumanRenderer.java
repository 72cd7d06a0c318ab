package petit.view;

import java.util.List;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Edit;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.Severity;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/** Prints a diagnostic for people: a first line that editors can parse, the source, and help. */
record HumanRenderer(Source source, boolean color) {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "1;34";
  private static final String CYAN = "1;36";

  String render(Diagnostic diagnostic) {
    String style = diagnostic.severity() == Severity.ERROR ? RED : YELLOW;
    String message = paint(BOLD, diagnostic.message()) + " [" + diagnostic.code() + "]";
    String text = heading(diagnostic.span(), paint(style, diagnostic.severity() + ":"), message);
    text += excerpt(diagnostic.span(), diagnostic.operands(), style);
    if (diagnostic.note() != null) {
      text += heading(diagnostic.note().span(), paint(CYAN, "note:"), diagnostic.note().message());
      text += excerpt(diagnostic.note().span(), List.of(), CYAN);
    }
    if (diagnostic.help() != null) {
      text += "  " + paint(GREEN, "help:") + " " + diagnostic.help() + "\n";
    }
    return diagnostic.repair() == null ? text : text + repaired(diagnostic.repair());
  }

  /** The changed lines as they are after the repair, with the new text underlined. */
  private String repaired(Edit repair) {
    Span old = repair.span();
    String before = source.text(new Span(source.lineAround(old.start()).start(), old.start()));
    String after = source.text(new Span(old.end(), source.lineAround(old.end()).end()));
    Source changed = Source.of("", before + repair.text() + after);
    String inserted = repair.text().isBlank() ? repair.text() : repair.text().stripLeading();
    Span added = Span.of(before.length() + repair.text().length() - inserted.length(), inserted);
    if (changed.text().equals(source.text(source.lineAround(old.start())))) {
      return ""; // The repair only removes the lines below.
    }
    String mark = old.start() == old.end() ? "+" : "~";
    StringBuilder text = new StringBuilder();
    int number = source.position(old.start()).line();
    for (int at = added.start(); at <= added.end(); number++) {
      Excerpt excerpt = Excerpt.of(changed, new Span(at, added.end()), List.of());
      if (!excerpt.text().isBlank()) {
        text.append(numbered(number, excerpt.text()));
        text.append(
            at == added.end() ? "" : marks(number, excerpt.marks().replace("^", mark), GREEN));
      }
      int lineEnd = changed.lineAround(at).end();
      at = lineEnd + (changed.text().startsWith("\r\n", lineEnd) ? 2 : 1);
    }
    return text.toString();
  }

  private String heading(Span span, String label, String message) {
    String place = Printable.text(source.name()) + ":" + source.position(span.start()) + ":";
    return paint(BOLD, place) + " " + label + " " + message + "\n";
  }

  private String excerpt(Span span, List<Span> operands, String style) {
    Excerpt excerpt = Excerpt.of(source, span, operands);
    int line = source.position(span.start()).line();
    return numbered(line, excerpt.text()) + marks(line, excerpt.marks(), style);
  }

  private String numbered(int line, String text) {
    return ("  " + paint(BLUE, line + " |") + " " + text).stripTrailing() + "\n";
  }

  private String marks(int line, String marks, String style) {
    String blank = " ".repeat(Integer.toString(line).length());
    return "  " + paint(BLUE, blank + " |") + " " + paint(style, marks) + "\n";
  }

  private String paint(String style, String text) {
    return color ? "\u001B[" + style + "m" + text + "\u001B[0m" : text;
  }
}
