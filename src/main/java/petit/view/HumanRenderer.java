package petit.view;

import java.util.List;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.Severity;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/** Prints a diagnostic for people: a first line that editors can parse, the source, and help. */
final class HumanRenderer {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "1;34";
  private static final String CYAN = "1;36";

  private final Source source;
  private final boolean color;
  private final StringBuilder out = new StringBuilder();

  HumanRenderer(Source source, boolean color) {
    this.source = source;
    this.color = color;
  }

  String render(Diagnostic diagnostic) {
    String style = diagnostic.severity() == Severity.ERROR ? RED : YELLOW;
    String message = paint(BOLD, diagnostic.message()) + " [" + diagnostic.code() + "]";
    heading(diagnostic.span(), paint(style, diagnostic.severity() + ":"), message);
    excerpt(diagnostic.span(), diagnostic.operands(), style);
    if (diagnostic.note() != null) {
      heading(diagnostic.note().span(), paint(CYAN, "note:"), diagnostic.note().message());
      excerpt(diagnostic.note().span(), List.of(), CYAN);
    }
    if (diagnostic.help() != null) {
      line("  " + paint(GREEN, "help:") + " " + diagnostic.help());
    }
    return out.toString();
  }

  private void heading(Span span, String label, String message) {
    String place = Printable.text(source.name()) + ":" + source.position(span.start()) + ":";
    line(paint(BOLD, place) + " " + label + " " + message);
  }

  private void excerpt(Span span, List<Span> operands, String style) {
    Excerpt excerpt = Excerpt.of(source, span, operands);
    String number = Integer.toString(source.position(span.start()).line());
    String blank = " ".repeat(number.length());
    line(("  " + paint(BLUE, number + " |") + " " + excerpt.text()).stripTrailing());
    line("  " + paint(BLUE, blank + " |") + " " + paint(style, excerpt.marks()));
  }

  private void line(String text) {
    out.append(text).append('\n');
  }

  private String paint(String style, String text) {
    return color ? "\u001B[" + style + "m" + text + "\u001B[0m" : text;
  }
}
