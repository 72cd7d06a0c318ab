package petit.editor.server;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import petit.compiler.diagnostic.Edit;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.editor.analysis.Document;

/**
 * A file that is open in the editor. The protocol counts lines from 0, and columns in UTF-16 units,
 * as Java's strings do.
 *
 * @param text the editor's text, including any byte-order mark, which {@link Source} removes
 */
record OpenFile(String uri, int version, String text, Document document) {
  static OpenFile of(String uri, int version, String text) {
    return new OpenFile(uri, version, text, new Document(Source.of(uri, text)));
  }

  /**
   * The index in the text. A position past the end of its line or of the text moves to that end.
   */
  private static int index(String text, Position position) {
    int at = 0;
    for (int line = 0; line < position.getLine() && at < text.length(); at++) {
      line += endsLine(text, at) && !text.startsWith("\r\n", at) ? 1 : 0;
    }
    for (int column = 0;
        column < position.getCharacter() && at < text.length() && !endsLine(text, at);
        column++) {
      at++;
    }
    return at;
  }

  private static boolean endsLine(String text, int at) {
    return text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }

  private int bomLength() {
    return text.startsWith("\uFEFF") ? 1 : 0;
  }

  int offset(Position position) {
    return Math.min(
        Math.max(index(text, position) - bomLength(), 0), document.source().text().length());
  }

  Span span(Range range) {
    return new Span(offset(range.getStart()), offset(range.getEnd()));
  }

  Position position(int offset) {
    Source source = document.source();
    int line = source.position(offset).line() - 1;
    return new Position(
        line, offset - source.lineAround(offset).start() + (line == 0 ? bomLength() : 0));
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  Location location(Span span) {
    return new Location(uri, range(span));
  }

  WorkspaceEdit workspaceEdit(List<Edit> edits) {
    return new WorkspaceEdit(Map.of(uri, textEdits(edits)));
  }

  List<TextEdit> textEdits(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(range(edit.span()), edit.text())).toList();
  }
}
