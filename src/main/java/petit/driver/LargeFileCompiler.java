package petit.driver;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Log;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrModule;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.ModuleEmitter;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.symbols.Builtin;
import petit.compiler.symbols.FunctionTable;
import petit.compiler.text.Output;
import petit.host.DeepStack;

/**
 * Compiles a large file on all cores, without ever holding its whole tree.
 *
 * <p>Each thread takes the next of the {@link Pieces} through the {@link Pipeline}. Only the
 * checker has to take them in order, since they share its table of functions. Together the pieces
 * give what the whole file gives, unless a message depends on another piece. Then this gives up,
 * and the file is compiled in one piece. That happens with syntax errors in two pieces, with a
 * comment that crosses a cut, and with a use of a function that is defined further down or has a
 * broken heading.
 */
public final class LargeFileCompiler {
  private static final int MIN_PIECES = 8;
  private static final int MAX_THREADS = 8;

  private final Source source;
  private final List<Pass> passes;
  private final EmitOptions options;
  private final Pieces pieces;

  /** The first function's IR depends on it, so it is guessed, and confirmed at the end. */
  private final boolean hasMain;

  private final FunctionTable table = new FunctionTable();
  private final AtomicInteger nextPiece = new AtomicInteger();

  /** For each piece, whether it and all before it are checked, with no reason to give up. */
  private final List<CompletableFuture<Boolean>> checkedSoFar = new ArrayList<>();

  // Pieces are checked one at a time, so these two need no lock.
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<String> unreadable = new HashSet<>();

  /**
   * The IR is kept until all is known to be right. The ordinary way can stream what would not fit.
   */
  private final AtomicLong bytesLeft = new AtomicLong(Runtime.getRuntime().maxMemory() / 4);

  private final byte[][] texts;
  private final Set<String> support = ConcurrentHashMap.newKeySet();
  private volatile boolean sawMain;

  /** False after the first error, or if the caller wants only the diagnostics. */
  private volatile boolean needsIr;

  private LargeFileCompiler(
      Source source, List<Pass> passes, EmitOptions options, boolean needsIr) {
    this.needsIr = needsIr;
    this.source = source;
    this.passes = passes;
    this.options = options;
    pieces = new Pieces(source);
    hasMain = seemsToHaveMain(source.text());
    texts = new byte[pieces.count()][];
    while (checkedSoFar.size() < pieces.count()) {
      checkedSoFar.add(new CompletableFuture<>());
    }
  }

  /**
   * What writes the same as {@link Pipeline#generate}, or null if the file has to go the ordinary
   * way.
   */
  public static @Nullable StageResult<Consumer<OutputStream>> compile(
      Source source, List<Pass> passes, EmitOptions options) {
    // Debug information spans all functions.
    return options.debug() ? null : compile(source, passes, options, true);
  }

  /**
   * The diagnostics of {@link Pipeline#analyze}, or null if the file has to go the ordinary way.
   */
  public static @Nullable StageResult<?> check(Source source) {
    return compile(source, List.of(), EmitOptions.PLAIN, false);
  }

  private static @Nullable StageResult<Consumer<OutputStream>> compile(
      Source source, List<Pass> passes, EmitOptions options, boolean needsIr) {
    if (source.text().length() < MIN_PIECES * Pieces.SIZE || source.tooLarge()) {
      return null;
    }
    LargeFileCompiler compiler = new LargeFileCompiler(source, passes, options, needsIr);
    try {
      return compiler.run()
          ? new StageResult<>(compiler::write, Log.inSourceOrder(compiler.diagnostics))
          : null;
    } catch (OutOfMemoryError e) {
      return null; // The ordinary way keeps no IR, so it may still fit.
    }
  }

  private static boolean seemsToHaveMain(String text) {
    for (int at = text.lastIndexOf("main("); at >= 0; at = text.lastIndexOf("main(", at - 1)) {
      if (at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1))) {
        return true;
      }
    }
    return false;
  }

  private boolean run() {
    List<Future<Boolean>> others = new ArrayList<>();
    while (others.size() < Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS) - 1) {
      others.add(DeepStack.start(this::work));
    }
    boolean finished = work();
    for (Future<Boolean> other : others) {
      finished &= DeepStack.await(other);
    }
    return finished
        && (sawMain == hasMain || !needsIr)
        && diagnostics.stream().noneMatch(this::namesFunctionElsewhere);
  }

  /** The message for such a name depends on its definition, which one piece cannot know. */
  private boolean namesFunctionElsewhere(Diagnostic diagnostic) {
    String name = source.text(diagnostic.span());
    return (diagnostic.code() == ErrorCode.UNDECLARED_FUNCTION
            || diagnostic.code() == ErrorCode.UNDECLARED_VARIABLE)
        && (table.find(name) != null || unreadable.contains(name));
  }

  private boolean work() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Output out = new Output(text);
    for (int i = nextPiece.getAndIncrement(); i < pieces.count(); i = nextPiece.getAndIncrement()) {
      CheckedProgram piece = checked(i);
      if (piece == null) {
        return false;
      } else if (!needsIr) {
        continue;
      }
      ModuleEmitter emitter = emitter(Pipeline.lower(piece).functions(), out);
      emitter.emitFunctions();
      support.addAll(emitter.used);
      out.flush();
      texts[i] = text.toByteArray();
      bytesLeft.addAndGet(-text.size());
      text.reset();
    }
    return true;
  }

  private @Nullable CheckedProgram checked(int index) {
    CheckedProgram piece = null;
    try {
      StageResult<Program> parsed = pieces.parse(index);
      if (parsed != null && (index == 0 || checkedSoFar.get(index - 1).join())) {
        List<Builtin> builtins = table.builtins();
        StageResult<CheckedProgram> checked = Pipeline.check(parsed, table);
        // A program's own `get` replaces the built-in in earlier pieces too.
        boolean sameBuiltins = index == 0 || builtins.equals(table.builtins());
        unreadable.addAll(parsed.value().unreadable());
        diagnostics.addAll(checked.diagnostics());
        if (checked.hasErrors()) {
          needsIr = false;
        }
        boolean goesOn = sameBuiltins && diagnostics.size() <= Log.LIMIT && bytesLeft.get() > 0;
        piece = goesOn ? checked.value() : null;
        if (checked.value().main() != null) {
          sawMain = true;
        }
      }
      return piece;
    } finally {
      checkedSoFar.get(index).complete(piece != null);
    }
  }

  private ModuleEmitter emitter(List<IrFunction> functions, Output out) {
    return Pipeline.emitter(new IrModule(source, functions, hasMain, false), passes, options, out);
  }

  private void write(OutputStream stream) {
    Output out = new Output(stream);
    ModuleEmitter emitter = emitter(List.of(), out);
    emitter.emitHeader();
    out.flush();
    try {
      for (byte[] text : texts) {
        stream.write(text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    emitter.used.addAll(support);
    emitter.emitMainAndSupport();
    out.flush();
  }
}
