package petit.teavm.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static petit.compiler.text.Escapes.json;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Edit;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.interpreter.Interpreter;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.text.Output;
import petit.editor.analysis.Document;
import petit.editor.analysis.QuickFix;
import petit.editor.format.Formatter;
import petit.view.ErrorFormat;
import petit.view.Html;
import petit.view.HtmlView;
import petit.view.LinkedToken;
import petit.view.trace.ParseView;
import petit.view.trace.ParserStates;
import petit.view.trace.ParserStep;
import petit.view.trace.ParserTracer;
import petit.view.trace.YaccNotation;
import petit.vm.RegisterMachine;

/** The functions that the playground's scripts call. Each returns JSON. */
public final class Playground {
  /** Receives the output of a running program, one or more whole lines at a time. */
  @JSFunctor
  public interface OutputListener extends JSObject {
    void show(String lines);
  }

  private static final class StepLimitReached extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final ParserStates STATES = new ParserStates();

  private Playground() {}

  private static Source source(String text) {
    return Source.of("program.pt", text);
  }

  /** The diagnostics, the editor's tokens, and the markup of each pane. */
  @JSExport
  public static String compile(
      String text, int level, boolean extern, boolean unchecked, boolean tutorial) {
    Document document = new Document(source(text));
    HtmlView view = new HtmlView(document.parsed(), document.checked(), document.diagnostics());
    EmitOptions options =
        new EmitOptions(
            extern ? EmitOptions.Linking.EXTERN : EmitOptions.Linking.EMBEDDED,
            false,
            "",
            unchecked);
    List<LinkedToken> tokens = view.tokens();
    List<String> panes = new ArrayList<>();
    for (HtmlView.Pane pane : HtmlView.Pane.values()) {
      if (pane != HtmlView.Pane.SOURCE) {
        boolean isTutorial =
            tutorial && pane == HtmlView.Pane.IR && !document.checked().hasErrors();
        String markup =
            Output.capture(
                isTutorial
                    ? view::printTutorialIr
                    : out -> view.print(pane, tokens, Pass.at(level, false), options, out));
        panes.add(field(pane.id(), json(markup)));
      }
    }

    return object(
        field("diagnostics", array(document.diagnostics(), it -> describe(it, document))),
        field("tokens", array(tokens, Playground::describe)),
        field("panes", "{" + String.join(",", panes) + "}"));
  }

  private static String describe(Diagnostic diagnostic, Document document) {
    QuickFix fix = QuickFix.of(diagnostic, document);
    return object(
        field("span", describe(diagnostic.span())),
        field("note", diagnostic.note() == null ? "null" : describe(diagnostic.note().span())),
        field("severity", json(diagnostic.severity().toString())),
        field("text", json(ErrorFormat.HUMAN.render(diagnostic, document.source(), false))),
        field(
            "fix",
            fix == null
                ? "null"
                : object(
                    field("title", json(fix.title())),
                    field("edits", array(fix.edits(), Playground::describe)))));
  }

  private static String describe(Edit edit) {
    return object(field("span", describe(edit.span())), field("text", json(edit.text())));
  }

  private static String describe(LinkedToken linked) {
    Span owner = linked.owner();
    return object(
        field("span", describe(linked.token().span())),
        field("style", json(Html.style(linked.token().kind()))),
        field("owner", owner == null ? "null" : describe(owner)),
        field("symbol", json(linked.symbol())));
  }

  /** The text as {@code petitc fmt} writes it, or null if it has a syntax error. */
  @JSExport
  public static String format(String text) {
    StageResult<Program> parsed = Pipeline.parse(source(text));
    return parsed.hasErrors() ? "null" : json(Formatter.format(parsed.value()));
  }

  /** The parser's steps, at most {@code max} of them. */
  @JSExport
  public static String trace(String text, int max) {
    List<ParserStep> steps = new ArrayList<>();
    try {
      ParserTracer.trace(
          source(text),
          ParseView.goalOf(source(text)),
          STATES,
          step -> {
            if (steps.size() == max) {
              throw new StepLimitReached();
            }
            steps.add(step);
          });
    } catch (StepLimitReached e) {
      // The page detects this, because the last step is neither "accept" nor "error".
    }
    return array(steps, Playground::describe);
  }

  /** Includes only the top of the stacks. The page rebuilds the rest from the earlier steps. */
  private static String describe(ParserStep step) {
    ParserStep.StackEntry top = step.top().get(step.top().size() - 1);
    return object(
        field("action", json(step.action().name().toLowerCase(Locale.ROOT))),
        field("detail", json(YaccNotation.of(step.detail()))),
        field("popped", Integer.toString(step.popped())),
        field("next", json(YaccNotation.of(step.next()))),
        field("nextSpan", describe(step.nextSpan())),
        field("conflict", json(YaccNotation.of(step.conflict()))),
        field("symbol", json(YaccNotation.of(top.symbol()))),
        field("state", Integer.toString(top.state())),
        field("value", json(top.value())),
        field("span", describe(top.span())));
  }

  @JSExport
  public static String items(int state) {
    return array(YaccNotation.ofItems(STATES.items(state)), item -> json(item));
  }

  /** Runs a program. Returns the result of {@code main}, and a message if there was an error. */
  @JSExport
  public static String run(String text, String input, OutputListener listener) {
    StageResult<CheckedProgram> checked = Pipeline.analyze(source(text));
    if (checked.hasErrors() || checked.value().main() == null) {
      return runResult(0, whyNotRunnable(checked));
    }
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) {
            listener.show(String.valueOf((char) b));
          }

          @Override
          public void write(byte[] bytes, int start, int length) {
            listener.show(new String(bytes, start, length, UTF_8));
          }
        };
    try {
      Builtins builtins = new Builtins(new ByteArrayInputStream(input.getBytes(UTF_8)), out, true);
      return runResult(RegisterMachine.engine().resultOfMain(checked.value(), builtins), "");
    } catch (RuntimeError e) {
      return runResult(0, String.valueOf(e.getMessage()));
    }
  }

  private static String whyNotRunnable(StageResult<CheckedProgram> checked) {
    return checked.hasErrors()
        ? "The program has errors."
        : "There is no `main(integer i)` to run.";
  }

  private static String runResult(int result, String message) {
    return object(field("result", Integer.toString(result)), field("message", json(message)));
  }

  /** Receives each call as it starts, and each result. */
  @JSFunctor
  public interface CallsListener extends JSObject {
    void accept(String event);
  }

  /**
   * Runs a program in the reference interpreter, for at most that many calls, and tells the
   * listener about each in JSON. Returns a message, and whether the program has failed.
   */
  @JSExport
  public static String calls(
      String text, String input, int max, int maxDepth, CallsListener listener) {
    StageResult<CheckedProgram> checked = Pipeline.analyze(source(text));
    if (checked.hasErrors() || checked.value().main() == null) {
      return callsResult(true, whyNotRunnable(checked));
    }
    Builtins builtins =
        new Builtins(
            new ByteArrayInputStream(input.getBytes(UTF_8)), new ByteArrayOutputStream(), false);
    CallLimit limit = new CallLimit(max);
    CallReporter reporter = new CallReporter(checked.value(), builtins, limit, maxDepth, listener);
    try {
      Interpreter.engine(reporter, limit).run(checked.value(), builtins);
      return callsResult(false, reporter.note());
    } catch (RuntimeError e) {
      return callsResult(
          true, e.getMessage() + (reporter.note().isEmpty() ? "" : ". " + reporter.note()));
    } catch (CallLimit.Exceeded e) {
      return callsResult(
          false,
          "Only the first " + max + " calls were made. `petitc run --trace` has no such limit.");
    }
  }

  private static String callsResult(boolean failed, String message) {
    return object(field("failed", "" + failed), field("message", json(message)));
  }

  static String describe(Span span) {
    return "[" + span.start() + "," + span.end() + "]";
  }

  static String field(String name, String value) {
    return json(name) + ":" + value;
  }

  static String object(String... fields) {
    return "{" + String.join(",", fields) + "}";
  }

  private static <T> String array(List<T> items, Function<T, String> toJson) {
    return items.stream().map(toJson).collect(joining(",", "[", "]"));
  }
}
