package petit.view;

import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.compiler.source.Span;
import petit.compiler.syntax.TokenKind;

/** Helpers that write HTML. All text that comes from a user must go through {@link #escape}. */
public final class Html {
  private Html() {}

  public static String escape(String text) {
    return Printable.text(text.replace("\t", "    "))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The attribute that links an element to its span in the source. */
  static String link(@Nullable Span span) {
    return span == null ? "" : " data-span=\"" + span.start() + " " + span.end() + "\"";
  }

  /** One line of a pane. {@code content} is HTML, and is not escaped here. */
  static String row(String attributes, String content) {
    return "<div" + attributes + ">" + content + "</div>";
  }

  static String styled(String style, String text) {
    return "<span class=\"" + style + "\">" + escape(text) + "</span>";
  }

  /** The CSS class that colours a token. */
  public static String style(TokenKind kind) {
    return switch (kind) {
      case NATURAL, DECIMAL, STRING -> "number";
      case IDENTIFIER -> "name";
      case COMMENT, OPEN_COMMENT, UNUSUAL_SPACE -> "comment";
      default -> kind.isKeyword() ? "keyword" : "sign";
    };
  }
}
