package petit.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Parameter;
import petit.compiler.ast.Program;
import petit.compiler.ast.Type;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.LineListener;
import petit.compiler.llvm.ModuleEmitter;
import petit.compiler.llvm.TutorialEmitter;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.symbols.Builtin;
import petit.compiler.syntax.TokenKind;
import petit.compiler.text.Output;
import petit.compiler.text.Resources;

/**
 * An HTML page that shows every stage side by side.
 *
 * <p>Each element that represents a part of the source has the span of that part as an attribute.
 * The script in {@code resources/petit/page} highlights all elements inside the span that has the
 * pointer or the focus.
 *
 * @param diagnostics the diagnostics to show
 */
public record HtmlView(
    StageResult<Program> parsed,
    StageResult<CheckedProgram> checked,
    List<Diagnostic> diagnostics) {

  /** The parts of the page. */
  public enum Pane {
    SOURCE("Source"),
    TOKENS("Tokens"),
    TREE("Tree"),
    SYMBOLS("Symbol tables"),
    IR("LLVM IR");

    private final String title;

    Pane(String title) {
      this.title = title;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Source source() {
    return parsed.value().source();
  }

  public List<LinkedToken> tokens() {
    return LinkedToken.all(source(), parsed.hasErrors() ? null : checked.value());
  }

  public void print(List<Pass> passes, EmitOptions options, Output out) {
    List<LinkedToken> tokens = tokens();
    out.add(
        Resources.text("page/head.html")
            .replace("$STYLE", Resources.text("page/page.css"))
            .replace("$TITLE", Html.escape(source().name())));
    for (Pane pane : Pane.values()) {
      out.add("<section id=\"" + pane.id() + "\" aria-label=\"" + pane.title + "\">");
      out.line("<h2>" + pane.title + "</h2><div class=\"pane\">");
      print(pane, tokens, passes, options, out);
      out.line("</div></section>");
    }
    out.line("</main>\n<script>\n\"use strict\";");
    out.line(Resources.text("page/page.js") + "</script>\n</body>\n</html>");
  }

  /** Prints the contents of one pane. */
  public void print(
      Pane pane, List<LinkedToken> tokens, List<Pass> passes, EmitOptions options, Output out) {
    boolean needsTree = pane == Pane.TREE || pane == Pane.SYMBOLS;
    if ((needsTree && parsed.hasErrors()) || (pane == Pane.IR && checked.hasErrors())) {
      out.line("<p class=\"comment\">Not reached: the program has errors.</p>");
      return;
    }
    switch (pane) {
      case SOURCE -> SourcePane.print(source(), tokens, diagnostics, out);
      case TOKENS -> tokens.forEach(token -> printToken(token, out));
      case TREE -> printTree(out);
      case SYMBOLS -> printSymbols(out);
      case IR -> printIr(passes, options, out);
    }
  }

  private static void printToken(LinkedToken linked, Output out) {
    TokenKind kind = linked.token().kind();
    if (!kind.isSkipped()) {
      String style = kind.isError() ? "marked error" : Html.style(kind);
      out.line(Html.row(linked.attributes(), Html.styled(style, TokenView.label(linked.token()))));
    }
  }

  private void printTree(Output out) {
    TreeWalk.walk(
        parsed.value(),
        checked.value(),
        (depth, label, span, type) ->
            out.line(
                Html.row(
                    Html.link(span) + " style=\"--depth:" + depth + "\"", label + badge(type))));
  }

  private void printSymbols(Output out) {
    out.line("<h3>Functions</h3>");
    for (Builtin builtin : checked.value().table().builtins()) {
      printSymbol(builtin.identifier(), builtin.identifier(), builtin.result().type(), null, out);
    }
    List<CheckedFunction> functions = checked.value().functions();
    for (CheckedFunction it : functions) {
      printSymbol(
          it.name(), it.name(), it.symbol().result().typeIfKnown(), it.declaration().span(), out);
    }
    for (CheckedFunction function : functions) {
      out.line("<h3>Parameters of " + function.name() + "</h3>");
      for (int i = 0; i < function.parameters().size(); i++) {
        Parameter parameter = function.declaration().parameters().get(i);
        String key = LinkedToken.key(function.parameters().get(i), function);
        printSymbol(key, parameter.name(), parameter.type(), parameter.span(), out);
      }
    }
  }

  private static void printSymbol(
      String key, String name, @Nullable Type type, @Nullable Span span, Output out) {
    out.line(Html.row(Html.link(span) + " data-symbol=\"" + key + "\"", name + badge(type)));
  }

  private void printIr(List<Pass> passes, EmitOptions options, Output out) {
    printLinked(
        (ir, listener) -> {
          ModuleEmitter emitter =
              Pipeline.emitter(Pipeline.lower(checked.value()), passes, options, ir);
          emitter.setListener(listener);
          emitter.emit();
        },
        out);
  }

  /** Prints the IR pane in the style of tutorial 6. The program must have no errors. */
  public void printTutorialIr(Output out) {
    printLinked((ir, listener) -> TutorialEmitter.emit(checked.value(), ir, listener), out);
  }

  private static void printLinked(BiConsumer<Output, LineListener> emitter, Output out) {
    // Indexed by line. A map would take too much memory for the largest programs.
    List<@Nullable Expression> origins = new ArrayList<>();
    LineListener listener =
        (line, expression) -> {
          while (origins.size() < line) {
            origins.add(null);
          }
          origins.add(expression);
        };
    String text = Output.capture(ir -> emitter.accept(ir, listener));
    for (int i = 0, start = 0; start < text.length(); i++) {
      String line = text.substring(start, text.indexOf('\n', start));
      start += line.length() + 1;
      Expression origin = i < origins.size() ? origins.get(i) : null;
      String plain = origin != null ? "name" : "sign";
      String style = line.startsWith(";") ? "comment" : line.endsWith(":") ? "keyword" : plain;
      out.line(
          Html.row(Html.link(origin == null ? null : origin.span()), Html.styled(style, line)));
    }
  }

  private static String badge(@Nullable Type type) {
    return type == null ? "" : " " + Html.styled("type " + type, type.toString());
  }
}
