package petit.driver;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Code;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Log;
import petit.compiler.diagnostic.Warnings;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.ModuleEmitter;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.semantic.Checker;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.LexicalErrors;
import petit.compiler.syntax.Parser;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.Tokens;
import petit.compiler.text.Output;
import petit.compiler.view.DotView;
import petit.compiler.view.HtmlView;
import petit.compiler.view.TokenView;
import petit.compiler.view.TreeView;

/**
 * The whole pipeline for one source: text, tokens, tree, checked tree, output.
 *
 * <p>{@link #of} finds every error first, so {@link #write} can stream its output. Both recurse
 * over the tree: call them on a {@link petit.host.DeepStack}.
 */
public final class Compilation {
  private final Source source;
  private final Emit emit;
  private final Log log;
  private @Nullable Program tree;
  private @Nullable CheckedProgram checked;
  private boolean errorsAmongTokens;

  private Compilation(Source source, Emit emit, Warnings warnings) {
    this.source = source;
    this.emit = emit;
    this.log = new Log(warnings);
  }

  /** Runs the stages that {@code emit} needs. */
  public static Compilation of(Source source, Emit emit, Warnings warnings) {
    return new Compilation(source, emit, warnings).analyze(null);
  }

  /** Checks the expressions of {@code petitc eval}, which may call the library's functions. */
  public static Compilation ofExpressions(Source text, CheckedProgram library, Warnings warnings) {
    return new Compilation(text, Emit.LLVM, warnings).analyze(library);
  }

  private Compilation analyze(@Nullable CheckedProgram library) {
    try {
      if (source.tooLarge()) {
        log.report(pastLimit(source.text().length(), "the source is larger than 64 MiB"));
      } else if (emit == Emit.TOKENS || emit == Emit.COMMENTS) {
        scan();
      } else if (library == null) {
        tree = Parser.parseProgram(source, log);
        checked = tree == null || emit == Emit.AST ? null : Checker.check(source, tree, log);
      } else {
        tree = Parser.parseExpressions(source, log);
        checked = tree == null ? null : Checker.check(source, tree, library, log);
      }
    } catch (Log.Stopped e) {
      // The log says why.
    } catch (OutOfMemoryError e) {
      tree = null;
      log.report(
          pastLimit(0, "the program needs more memory than Java's heap limit allows")
              .withHelp("raise the limit, as in PETITC_JAVA_OPTIONS=-Xmx8g"));
    }
    return this;
  }

  /**
   * Only runs the lexer. A listing of tokens shows their errors itself, so those are not logged.
   */
  private void scan() {
    LexicalErrors errors = new LexicalErrors(source, log);
    Tokens tokens = new Tokens(source);
    for (Token token = tokens.next(); token.kind() != TokenKind.END; token = tokens.next()) {
      if (emit == Emit.TOKENS && token.kind().isError()) {
        errorsAmongTokens = true;
      } else {
        errors.report(token);
      }
    }
  }

  private static Diagnostic pastLimit(int offset, String message) {
    return Diagnostic.of(Code.LIMIT_EXCEEDED, Span.at(offset), message);
  }

  /** Writes what was asked for. Call it only if {@link #hasOutput}. */
  public void write(EmitOptions options, Output out) {
    switch (emit) {
      case LLVM -> ModuleEmitter.emit(checked(), options, out);
      case TOKENS -> TokenView.printTokens(source, out);
      case COMMENTS -> TokenView.printComments(source, out);
      case AST -> TreeView.printTree(tree(), null, out);
      case SYMBOLS -> {
        TreeView.printSymbols(checked(), out);
        TreeView.printTree(tree(), checked(), out);
      }
      case DOT -> DotView.print(tree(), checked(), out);
      case HTML -> new HtmlView(source, diagnostics(), tree, checked).print(options, out);
    }
  }

  /** The page shows the stages that were reached, even if the program has errors. */
  public boolean hasOutput() {
    return !log.failed() || (emit == Emit.HTML && !source.tooLarge());
  }

  public boolean failed() {
    return log.failed() || errorsAmongTokens;
  }

  public Source source() {
    return source;
  }

  public List<Diagnostic> diagnostics() {
    return log.diagnostics();
  }

  /** The tree of a program whose syntax is valid. */
  public Program tree() {
    return requireNonNull(tree);
  }

  /** The checked tree of a program without errors. */
  public CheckedProgram checked() {
    return requireNonNull(checked);
  }
}
