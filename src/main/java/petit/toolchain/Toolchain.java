package petit.toolchain;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.EmitOptions.Linking;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.text.Output;
import petit.compiler.text.Resources;
import petit.driver.CompileOptions;
import petit.host.ToolException;
import petit.process.ToolSearch;
import petit.process.Workspace;

/** The tools that make an executable: clang, or else opt, llc and a C compiler. */
public final class Toolchain {

  /** Compiles C and links. It also compiles the IR, if there is no {@link #llc}. */
  private final Path compiler;

  private final @Nullable Path llc;
  private final @Nullable Path opt;

  private final Map<String, String> environment;

  private Toolchain(ToolSearch search, Path compiler, @Nullable Path llc, @Nullable Path opt) {
    this.environment = search.environment();
    this.compiler = compiler;
    this.llc = llc;
    this.opt = opt;
  }

  /** The error message when the tools cannot be found. */
  public static String missing(ToolSearch search) {
    String command = search.commandToInstall("clang");
    return "cannot find clang, or llc with a C compiler; install LLVM 14 or later"
        + (command == null ? "" : " (`" + command + "`)")
        + ", or name one in PETITC_CLANG";
  }

  /** The tools on this machine, or null if it lacks them. */
  public static @Nullable Toolchain find(ToolSearch search) throws ToolException {
    Toolchain clang = search.isChosen("llc") && !search.isChosen("clang") ? null : clang(search);
    return clang != null ? clang : llc(search);
  }

  /** The tools for IR that may be invalid. It prefers llc, which needs only one step. */
  public static @Nullable Toolchain findStrict(ToolSearch search) throws ToolException {
    Toolchain llc = search.isChosen("clang") && !search.isChosen("llc") ? null : llc(search);
    return llc != null ? llc : clang(search);
  }

  private static @Nullable Toolchain clang(ToolSearch search) throws ToolException {
    Path clang = search.find("clang");
    return clang == null ? null : new Toolchain(search, clang, null, null);
  }

  private static @Nullable Toolchain llc(ToolSearch search) throws ToolException {
    Path llc = search.find("llc");
    Path cc = search.find("cc");
    cc = cc != null ? cc : search.find("gcc");
    if (llc == null || cc == null) {
      return null;
    }
    // llc cannot read the output of a newer opt, so prefer the opt in the same folder.
    Path siblingOpt = llc.resolveSibling(llc.getFileName().toString().replace("llc", "opt"));
    boolean useSibling =
        !search.isChosen("opt") && !siblingOpt.equals(llc) && Files.isExecutable(siblingOpt);
    return new Toolchain(search, cc, llc, useSibling ? siblingOpt : search.find("opt"));
  }

  /** Builds a program that has a {@code main}, and returns the executable, in the workspace. */
  public Path build(CheckedProgram program, CompileOptions options, Workspace workspace)
      throws IOException {
    boolean debug = options.emit().debug();
    int level = options.level();
    String folder = Path.of("").toAbsolutePath().toString();
    try (OutputStream file = Files.newOutputStream(workspace.file("program.ll"))) {
      Output out = new Output(file);
      Pipeline.generate(
          program,
          options.passes(),
          new EmitOptions(Linking.HOSTED, debug, folder, options.emit().unchecked()),
          out);
      out.flush();
    } catch (UncheckedIOException e) {
      throw workspace.failure(requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw workspace.failure(e);
    }

    ToolRunner tools = new ToolRunner(workspace);
    String optimize = "-O" + level;
    String module = "program.ll";
    if (llc != null) {
      if (opt != null && level > 0) {
        tools.run(opt, optimize, module, "-o", "program.bc");
        module = "program.bc";
      }
      tools.run(llc, optimize, "-relocation-model=pic", "-filetype=obj", module, "-o", "program.o");
      module = "program.o";
    } else if (debug) { // On macOS the debug information stays in the object file, so we need one.
      tools.run(compiler, optimize, "-w", "-c", module, "-o", "program.o");
      module = "program.o";
    }
    List<String> flags = List.of(optimize, "-w", "-pthread");
    String[] link = {optimize, "-w", "-pthread", module, "host.o", "-o", "program"};
    new RuntimeCache(compiler, flags, workspace, environment).use(() -> tools.run(compiler, link));
    Path executable = workspace.file("program");
    return Files.exists(executable) ? executable : workspace.file("program.exe");
  }

  /** On macOS, copies the debug information into a bundle before the object files are deleted. */
  public static void bundleDebugInfo(
      Path executable, Path bundle, ToolSearch search, Workspace workspace) throws IOException {
    try (InputStream in = Files.newInputStream(executable)) {
      if (!HexFormat.of().formatHex(in.readNBytes(4)).equals("cffaedfe")) { // Mach-O.
        return;
      }
    }
    Path dsymutil = search.find("dsymutil");
    if (dsymutil == null) {
      throw new ToolException("cannot find dsymutil, which -g needs on macOS");
    }
    new ToolRunner(workspace)
        .run(dsymutil, executable.toString(), "-o", bundle.toAbsolutePath().toString());
  }

  /**
   * Compiles {@code io.c} to {@code io.o} once, to link with many programs. The built-ins are weak
   * symbols, so that a module may define its own.
   */
  public void buildRuntime(Workspace workspace) throws IOException {
    String weak = "__attribute__((weak)) int _read(int), _write(int), _get(int), _set(int, int);\n";
    workspace.write(workspace.file("io.c"), weak + Resources.text("io.c"));
    new ToolRunner(workspace).run(compiler, "-O1", "-w", "-c", "io.c", "-o", "io.o");
  }

  /**
   * The commands that check IR and turn it into an object file, without optimising it. Most
   * versions of clang skip LLVM's verifier, and then crash or make wrong code. Their inner command,
   * {@code -cc1}, does run it.
   *
   * @param hasPtr whether the IR uses {@code ptr}. LLVM 14 needs a flag for that.
   */
  public List<List<String>> compileCommands(String module, String object, boolean hasPtr) {
    if (llc != null) {
      return List.of(
          command(
              llc,
              "-O0 -relocation-model=pic -filetype=obj" + (hasPtr ? " -opaque-pointers" : ""),
              module,
              object));
    }
    String flags = "-O0 -w" + (hasPtr ? " -mllvm -opaque-pointers" : "");
    return List.of(
        command(compiler, "-cc1 -emit-llvm-bc " + flags, module, object),
        command(compiler, "-c " + flags, module, object));
  }

  /** The tool that {@link #compileCommands} runs. */
  public Path irReader() {
    return llc != null ? llc : compiler;
  }

  /** The environment variable that chooses another {@link #irReader}. */
  public String variableOfIrReader() {
    return llc != null ? "PETITC_LLC" : "PETITC_CLANG";
  }

  private static List<String> command(Path tool, String flags, String input, String output) {
    List<String> words = new ArrayList<>(List.of(tool.toString()));
    words.addAll(List.of(flags.split(" ", -1)));
    words.addAll(List.of(input, "-o", output));
    return words;
  }

  /** Links a student's objects or C files. Their IR may use frem, which needs the maths library. */
  public List<String> linkCommand(List<String> files, String executable) {
    List<String> command = new ArrayList<>(List.of(compiler.toString(), "-o", executable));
    command.addAll(files);
    command.add("-lm");
    return command;
  }
}
