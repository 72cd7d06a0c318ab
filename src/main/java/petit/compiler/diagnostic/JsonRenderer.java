package petit.compiler.diagnostic;

import java.util.HexFormat;
import petit.compiler.source.Position;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/** Prints a diagnostic as one line of JSON, in ASCII so that no reader can misdecode it. */
final class JsonRenderer {
  private JsonRenderer() {}

  static String render(Diagnostic diagnostic, Source source) {
    StringBuilder json = new StringBuilder("{");
    json.append("\"severity\":").append(quote(diagnostic.severity().toString()));
    json.append(",\"code\":").append(quote(diagnostic.code().toString()));
    json.append(",\"message\":").append(quote(diagnostic.message()));
    json.append(",\"file\":").append(quote(source.name()));
    json.append(place(diagnostic.span(), source));
    if (diagnostic.note() != null) {
      json.append(",\"note\":{\"message\":").append(quote(diagnostic.note().message()));
      json.append(place(diagnostic.note().span(), source)).append('}');
    }
    if (diagnostic.help() != null) {
      json.append(",\"help\":").append(quote(diagnostic.help()));
    }
    return json.append("}\n").toString();
  }

  private static String place(Span span, Source source) {
    Position start = source.position(span.start());
    Position end = source.position(span.end());
    return (",\"line\":" + start.line() + ",\"column\":" + start.column())
        + (",\"endLine\":" + end.line() + ",\"endColumn\":" + end.column());
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
