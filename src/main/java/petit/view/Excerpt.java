package petit.view;

import java.util.List;
import petit.compiler.diagnostic.Printable;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/** A source line that is safe to print in a terminal, and the markers that go under it. */
record Excerpt(String text, String marks) {
  private static final int MAX_LINE_LENGTH = 120;
  private static final int CONTEXT_BEFORE = 40;
  private static final int TAB_STOP = 4;
  private static final String ELLIPSIS = "...";

  /**
   * The line on which {@code span} starts, with {@code ^} under it and {@code ~} under operands.
   */
  static Excerpt of(Source source, Span span, List<Span> operands) {
    Span line = source.lineAround(span.start());
    Span shown = window(source.text(), line, span);
    StringBuilder text = new StringBuilder(shown.start() > line.start() ? ELLIPSIS : "");
    StringBuilder marks = new StringBuilder(" ".repeat(text.length()));
    for (int at = shown.start(); at < shown.end(); ) {
      int c = source.text().codePointAt(at);
      String glyph =
          c == '\t' ? " ".repeat(TAB_STOP - marks.length() % TAB_STOP) : Printable.character(c);
      if (at == span.start() && TerminalWidth.of(glyph) == 0) {
        glyph = "\u25CC" + glyph; // Show a combining accent on a dotted circle.
      }
      text.append(glyph);
      marks.append(mark(at, span, operands).repeat(TerminalWidth.of(glyph)));
      at += Character.charCount(c);
    }
    if (span.start() >= shown.end()) {
      marks.append('^');
    }
    if (shown.end() < line.end()) {
      text.append(ELLIPSIS);
    }
    return new Excerpt(text.toString(), marks.toString().stripTrailing());
  }

  /** All of a short line, or the part of a long one around the span. */
  private static Span window(String text, Span line, Span span) {
    int latest = line.end() - MAX_LINE_LENGTH;
    int start = Math.max(line.start(), Math.min(span.start() - CONTEXT_BEFORE, latest));
    int end = Math.min(line.end(), start + MAX_LINE_LENGTH);
    boolean splitsPair = start > line.start() && Character.isLowSurrogate(text.charAt(start));
    return new Span(splitsPair ? start - 1 : start, end);
  }

  private static String mark(int at, Span span, List<Span> operands) {
    if (at == span.start() || covers(span, at)) {
      return "^";
    }
    return operands.stream().anyMatch(operand -> covers(operand, at)) ? "~" : " ";
  }

  private static boolean covers(Span span, int at) {
    return span.start() <= at && at < span.end();
  }
}
