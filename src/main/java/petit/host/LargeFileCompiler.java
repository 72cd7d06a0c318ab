package petit.host;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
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
import petit.compiler.diagnostic.Log;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.ModuleEmitter;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrModule;
import petit.compiler.ir.Lowering;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.semantic.PieceChecker;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.PieceParser;
import petit.compiler.text.Output;

/**
 * Compiles a large file on all cores, without ever holding its whole tree.
 *
 * <p>Each thread takes the next of the {@link Pieces}, and sees it through to IR. Only the checker
 * has to take them in order. This gives up at any error or odd token, and the file then goes the
 * ordinary way.
 */
public final class LargeFileCompiler {
  /** A piece's tree fits in a core's cache. */
  private static final int PIECE = 1 << 15;

  private static final int LEAST_PIECES = 8;

  private final Source source;
  private final List<Pass> passes;
  private final EmitOptions options;
  private final List<Span> pieces;

  /** The first function's IR depends on it, so it is guessed, and confirmed at the end. */
  private final boolean hasMain;

  private final PieceChecker checker = new PieceChecker();
  private final AtomicInteger nextPiece = new AtomicInteger();

  /** For each piece, whether it and all before it are checked and clean. */
  private final List<CompletableFuture<Boolean>> turns = new ArrayList<>();

  /** Only the thread whose turn it is adds to them. */
  private final List<Diagnostic> warnings = new ArrayList<>();

  /**
   * The IR is kept until all is known to be right. The ordinary way can stream what would not fit.
   */
  private final AtomicLong room = new AtomicLong(Runtime.getRuntime().maxMemory() / 4);

  private final byte[][] texts;
  private final Set<String> support = ConcurrentHashMap.newKeySet();
  private volatile boolean sawMain;

  private LargeFileCompiler(Source source, List<Pass> passes, EmitOptions options) {
    this.source = source;
    this.passes = passes;
    this.options = options;
    pieces = Pieces.cut(source.text(), PIECE);
    hasMain = seemsToHaveMain(source.text());
    texts = new byte[pieces.size()][];
    while (turns.size() < pieces.size()) {
      turns.add(new CompletableFuture<>());
    }
  }

  /**
   * What writes the same as {@link Pipeline#generate}, or null if the file has to go the ordinary
   * way.
   */
  public static @Nullable StageResult<Consumer<Output>> compile(
      Source source, List<Pass> passes, EmitOptions options) {
    // Debug information spans all functions.
    if (source.text().length() < LEAST_PIECES * PIECE || source.tooLarge() || options.debug()) {
      return null;
    }
    LargeFileCompiler conveyor = new LargeFileCompiler(source, passes, options);
    try {
      return conveyor.run()
          ? new StageResult<>(conveyor::write, List.copyOf(conveyor.warnings))
          : null;
    } catch (OutOfMemoryError e) {
      return null; // The ordinary way will say so.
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
    while (others.size() < Math.min(Runtime.getRuntime().availableProcessors(), LEAST_PIECES) - 1) {
      others.add(DeepStack.start(this::work));
    }
    boolean clean = work();
    for (Future<Boolean> other : others) {
      clean &= DeepStack.await(other);
    }
    return clean && sawMain == hasMain;
  }

  private boolean work() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Output out = new Output(text);
    for (int i = nextPiece.getAndIncrement(); i < pieces.size(); i = nextPiece.getAndIncrement()) {
      CheckedProgram piece = checked(i);
      if (piece == null) {
        return false;
      }
      support.addAll(emitter(Lowering.lower(piece.functions()), out).emitRoutines());
      out.flush();
      texts[i] = text.toByteArray();
      room.addAndGet(-text.size());
      text.reset();
    }
    return true;
  }

  private @Nullable CheckedProgram checked(int index) {
    CheckedProgram clean = null;
    try {
      Program parsed = PieceParser.parse(source, pieces.get(index));
      if (parsed != null && (index == 0 || turns.get(index - 1).join())) {
        StageResult<CheckedProgram> checked = checker.check(parsed);
        warnings.addAll(checked.diagnostics());
        boolean goesOn = !checked.hasErrors() && warnings.size() <= Log.LIMIT && room.get() > 0;
        clean = goesOn ? checked.value() : null;
        if (checked.value().main() != null) {
          sawMain = true;
        }
      }
      return clean;
    } finally {
      turns.get(index).complete(clean != null);
    }
  }

  private ModuleEmitter emitter(List<IrFunction> routines, Output out) {
    return new ModuleEmitter(
        Pipeline.optimize(new IrModule(source, routines, hasMain, false), passes),
        options,
        out,
        null);
  }

  private void write(Output out) {
    ModuleEmitter frame = emitter(List.of(), out);
    frame.emitStart();
    for (byte[] text : texts) {
      out.addAll(text);
    }
    frame.emitEnd(support);
  }
}
