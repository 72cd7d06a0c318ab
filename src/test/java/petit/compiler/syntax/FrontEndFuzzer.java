package petit.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import petit.compiler.Pipeline;
import petit.compiler.ast.Function;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Severity;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.errors.LexicalErrors;
import petit.compiler.text.Output;
import petit.files.SourceReader;
import petit.view.ErrorFormat;
import petit.view.HtmlView;
import petit.view.TokenView;

/**
 * What must hold for any bytes at all. The properties call it. This runs Jazzer on it for ten
 * minutes:
 *
 * <pre>
 * mvn package -DskipTests dependency:copy-dependencies
 * mvn dependency:copy -Dartifact=com.code-intelligence:jazzer:0.30.0
 * mvn dependency:copy -Dartifact=com.code-intelligence:jazzer-api:0.30.0
 * mkdir -p target/corpus && find test-programs -name '*.pt' -exec cp {} target/corpus \;
 * java -Xss64m -cp 'target/classes:target/test-classes:target/dependency/&#42;' \
 *   com.code_intelligence.jazzer.Jazzer --target_class=petit.compiler.syntax.FrontEndFuzzer \
 *   --instrumentation_includes='petit.**' -max_total_time=600 -max_len=600 target/corpus
 * </pre>
 */
public final class FrontEndFuzzer {
  private FrontEndFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Source source;
    try {
      source = SourceReader.read("fuzz.pt", new ByteArrayInputStream(bytes)).source();
    } catch (IOException e) {
      assertThat(e).hasMessageContaining("binary");
      return;
    }
    Output out = new Output(OutputStream.nullOutputStream());
    TokenView.printTokens(source, out);
    TokenView.printComments(source, out);
    assertThat(LexicalErrors.all(source).value()).isEqualTo(LexicalErrors.warnings(source).value());

    StageResult<Program> parsed = Pipeline.parse(source);
    StageResult<CheckedProgram> checked = Pipeline.check(parsed);
    assertThat(checked.diagnostics().stream().map(it -> it.span().start()).toList()).isSorted();
    checked.diagnostics().forEach(diagnostic -> checkSound(diagnostic, source));
    if (parsed.value().functions().isEmpty()
        || parsed.value().functions().stream().anyMatch(Function::isBroken)) {
      assertThat(checked.diagnostics()).anyMatch(it -> it.severity() == Severity.ERROR);
    }
    // The page runs the back end too, if the program has no errors.
    new HtmlView(parsed, checked, checked.diagnostics())
        .print(
            Pass.at(2, false), new EmitOptions(EmitOptions.Linking.EMBEDDED, true, "", false), out);
  }

  private static void checkSound(Diagnostic diagnostic, Source source) {
    Span span = diagnostic.span();
    assertThat(span.start()).isBetween(0, span.end());
    assertThat(span.end()).isLessThanOrEqualTo(source.text().length());

    String[] lines = source.text().substring(0, span.start()).split("\r\n|\r|\n", -1);
    String last = lines[lines.length - 1];
    JsonObject json =
        JsonParser.parseString(ErrorFormat.JSON.render(diagnostic, source, false))
            .getAsJsonObject();
    assertThat(json.get("line").getAsInt()).isEqualTo(lines.length);
    assertThat(json.get("column").getAsInt()).isEqualTo(last.codePointCount(0, last.length()) + 1);

    String human = ErrorFormat.HUMAN.render(diagnostic, source, false);
    assertThat(human).contains("^");
    assertThat(human.chars()).noneMatch(c -> c != '\n' && Character.isISOControl(c));
  }
}
