package petit.view;

import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.source.Position;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.text.Escapes;

/** Prints a diagnostic as one line of JSON. */
final class JsonRenderer {
  private JsonRenderer() {}

  static String render(Diagnostic diagnostic, Source source) {
    StringBuilder json = new StringBuilder("{");
    json.append("\"severity\":").append(Escapes.json(diagnostic.severity().toString()));
    json.append(",\"code\":").append(Escapes.json(diagnostic.code().toString()));
    json.append(",\"message\":").append(Escapes.json(diagnostic.message()));
    json.append(",\"file\":").append(Escapes.json(source.name()));
    json.append(place(diagnostic.span(), source));
    if (diagnostic.note() != null) {
      json.append(",\"note\":{\"message\":").append(Escapes.json(diagnostic.note().message()));
      json.append(place(diagnostic.note().span(), source)).append('}');
    }
    if (diagnostic.help() != null) {
      json.append(",\"help\":").append(Escapes.json(diagnostic.help()));
    }
    return json.append("}\n").toString();
  }

  private static String place(Span span, Source source) {
    Position start = source.position(span.start());
    Position end = source.position(span.end());
    return (",\"line\":" + start.line() + ",\"column\":" + start.column())
        + (",\"endLine\":" + end.line() + ",\"endColumn\":" + end.column());
  }
}
