package petit.compiler.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorFormat;
import petit.compiler.diagnostic.Severity;
import petit.compiler.diagnostic.Warnings;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.text.Output;
import petit.driver.Compilation;
import petit.driver.Emit;

/** What must hold for any bytes at all. The properties call it, and so can Jazzer. */
public final class FrontEndFuzzer {
  private FrontEndFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Source source;
    try {
      source = Source.read("fuzz.pt", new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      assertThat(e).hasMessageContaining("binary");
      return;
    }
    for (Emit emit : List.of(Emit.LLVM, Emit.TOKENS, Emit.COMMENTS, Emit.HTML)) {
      Compilation compilation = Compilation.of(source, emit, Warnings.SHOW);
      if (compilation.hasOutput()) {
        compilation.write(
            new EmitOptions(2, true, false), new Output(OutputStream.nullOutputStream()));
      } else {
        assertThat(compilation.diagnostics()).anyMatch(it -> it.severity() == Severity.ERROR);
      }
      if (emit == Emit.LLVM) {
        assertThat(compilation.diagnostics().stream().map(it -> it.span().start()).toList())
            .isSorted();
        compilation.diagnostics().forEach(diagnostic -> checkSound(diagnostic, source));
      }
    }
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
