package petit.view;

import java.util.List;
import petit.compiler.diagnostic.Diagnostic;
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
    return text;
  }

  private String heading(Span span, String label, String message) {
    String place = Printable.text(source.name()) + ":" + source.position(span.start()) + ":";
    return paint(BOLD, place) + " " + label + " " + message + "\n";
  }

  private String excerpt(Span span, List<Span> operands, String style) {
    Excerpt excerpt = Excerpt.of(source, span, operands);
    String number = Integer.toString(source.position(span.start()).line());
    String blank = " ".repeat(number.length());
    String code = "  " + paint(BLUE, number + " |") + " " + excerpt.text();
    String marks = "  " + paint(BLUE, blank + " |") + " " + paint(style, excerpt.marks());
    return code.stripTrailing() + "\n" + marks + "\n";
  }

  private String paint(String style, String text) {
    return color ? "\u001B[" + style + "m" + text + "\u001B[0m" : text;
  }
}
