package petit.view;

import java.util.List;
import java.util.regex.Pattern;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.source.Position;
import petit.compiler.source.Source;
import petit.compiler.syntax.Token;
import petit.compiler.text.Output;

/** The source pane of the HTML page: highlighted code, with each diagnostic under its line. */
final class SourcePane {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final Source source;
  private final List<Diagnostic> diagnostics;
  private final Output out;
  private int line = 1;
  private int shown;

  private SourcePane(Source source, List<Diagnostic> diagnostics, Output out) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.out = out;
  }

  static void print(
      Source source, List<LinkedToken> tokens, List<Diagnostic> diagnostics, Output out) {
    SourcePane pane = new SourcePane(source, diagnostics, out);
    out.add("<div class=\"line\">");
    int done = 0;
    for (LinkedToken linked : tokens) {
      Token token = linked.token();
      pane.text(source.text().substring(done, token.start()), "<span class=\"gap\">", "</span>");
      String style = Html.style(token.kind()) + pane.mark(token);
      pane.text(
          token.text(), "<span class=\"" + style + "\"" + linked.attributes() + ">", "</span>");
      done = token.end();
    }
    pane.endLine(Integer.MAX_VALUE);
  }

  private String mark(Token token) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.span().start() < token.end() && token.start() < diagnostic.span().end()) {
        return " marked " + diagnostic.severity();
      }
    }
    return "";
  }

  /** Writes text that may run over several lines, with its markup repeated on each. */
  private void text(String text, String before, String after) {
    String[] pieces = LINE_END.split(text, -1);
    for (int i = 0; i < pieces.length; i++) {
      if (i > 0) {
        endLine(line++);
        out.add("<div class=\"line\">");
      }
      if (!pieces[i].isEmpty()) {
        out.add(before).add(Html.escape(pieces[i])).add(after);
      }
    }
  }

  private void endLine(int number) {
    out.line("</div>");
    for (; shown < diagnostics.size(); shown++) {
      Diagnostic diagnostic = diagnostics.get(shown);
      Position at = source.position(diagnostic.span().start());
      if (at.line() > number) {
        return;
      }
      out.add("<p class=\"diagnostic " + diagnostic.severity() + "\">");
      out.add("<b>" + diagnostic.severity() + " at " + at + ":</b> ");
      out.add(Html.escape(diagnostic.message()) + " ");
      out.add(Html.styled("comment", "[" + diagnostic.code() + "]"));
      Diagnostic.Note note = diagnostic.note();
      if (note != null) {
        out.add("<br>note at " + source.position(note.span().start()) + ": ");
        out.add(Html.escape(note.message()));
      }
      String help = diagnostic.help();
      out.line((help == null ? "" : "<br>help: " + Html.escape(help)) + "</p>");
    }
  }
}
