package petit.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import petit.diagnostic.Diagnostic;
import petit.diagnostic.Warnings;
import petit.driver.Compilation;
import petit.driver.Emit;
import petit.interpreter.Interpreter;
import petit.interpreter.Machine;
import petit.interpreter.RuntimeError;
import petit.llvm.EmitOptions;
import petit.semantic.CheckedFunction;
import petit.semantic.CheckedProgram;
import petit.source.Source;
import petit.support.Output;
import petit.toolchain.Supervisor;

/**
 * What petitc makes of a sample, and so what another compiler should.
 *
 * @param given the text that the compiler gets
 * @param error the first error, or null if there is none
 * @param output what the compiler prints, or at the last stage what the program does
 */
record Expectation(Kind kind, String given, @Nullable Diagnostic error, String output, int status) {
  enum Kind {
    /** The compiler prints the output. */
    TEXT,
    /** The compiler prints a module that gives the output and the status. */
    PROGRAM,
    /** The compiler prints a valid module, which has no {@code main} to run. */
    LIBRARY,
    /** The compiler rejects it. */
    INVALID
  }

  /**
   * Asks petitc. Call it on a deep stack.
   *
   * @return null if the sample does not suit the stage, or runs past the limits
   */
  static @Nullable Expectation of(Sample sample, Stage stage, long callLimit) {
    Emit emit =
        switch (stage) {
          case TOKENS -> Emit.TOKENS;
          case AST -> Emit.AST;
          case EVAL, SYMBOLS, LLVM -> Emit.SYMBOLS;
        };
    Compilation ours = Compilation.of(Source.of(sample.name(), sample.text()), emit, Warnings.HIDE);
    if (!ours.hasOutput()) {
      return stage == Stage.EVAL
          ? null
          : new Expectation(Kind.INVALID, sample.text(), ours.diagnostics().get(0), "", 0);
    } else if (stage == Stage.LLVM) {
      return run(sample, ours.checked().main(), callLimit);
    } else if (stage == Stage.EVAL) {
      return calculation(ours.checked());
    } else if (stage == Stage.AST
        && Compilation.of(ours.source(), Emit.LLVM, Warnings.HIDE).failed()) {
      return null; // A compiler that has a checker may print errors instead of the tree.
    }
    return text(sample.text(), Output.capture(out -> ours.write(EmitOptions.PLAIN, out)));
  }

  private static Expectation text(String given, String output) {
    return new Expectation(Kind.TEXT, given, null, output, 0);
  }

  private static @Nullable Expectation run(
      Sample sample, @Nullable CheckedFunction main, long callLimit) {
    if (main == null) {
      return new Expectation(Kind.LIBRARY, sample.text(), null, "", 0);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Machine machine =
        new Machine(new ByteArrayInputStream(sample.input().getBytes(UTF_8)), out, false);
    int status;
    try {
      status = Interpreter.run(main, machine, callLimit);
    } catch (RuntimeError e) {
      status = RuntimeError.STATUS;
    } catch (Interpreter.OutOfCalls e) {
      return null;
    }
    return out.size() > Supervisor.OUTPUT_LIMIT / 2
        ? null
        : new Expectation(Kind.PROGRAM, sample.text(), null, out.toString(UTF_8), status);
  }

  /** The calculator gets the body of a lone function, if that has no names in it. */
  private static @Nullable Expectation calculation(CheckedProgram program) {
    String text = program.source().text();
    String body = text.substring(text.indexOf('=') + 1).strip().replaceAll("\\s+", " ");
    if (!body.replaceAll("if|then|else", "").matches("[^A-Za-z]*")) {
      return null;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Interpreter.printEach(
          program.functions(), new Machine(InputStream.nullInputStream(), out, false));
    } catch (RuntimeError e) {
      return null;
    }
    return text(body + "\n", out.toString(UTF_8));
  }

  /** Whether a smaller program still tests the same sort of thing as {@code original}. */
  boolean isLike(Expectation original) {
    return kind == original.kind
        && (status == RuntimeError.STATUS) == (original.status == RuntimeError.STATUS)
        && (error == null || original.error == null || error.code() == original.error.code());
  }
}
