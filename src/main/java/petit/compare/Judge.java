package petit.compare;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.compare.Fault.Kind;
import petit.toolchain.Supervisor;
import petit.toolchain.Supervisor.Ending;
import petit.toolchain.Supervisor.Run;
import petit.toolchain.ToolException;
import petit.toolchain.ToolSearch;
import petit.toolchain.Toolchain;
import petit.toolchain.Workspace;

/** Gives one program to the other compiler, and says what is wrong with the result, if anything. */
final class Judge {
  private static final Duration TOOL_LIMIT = Duration.ofMinutes(1);
  private static final Pattern TREE_LINE = Pattern.compile("Symbol \\w+ : \\w+|Program|__.*");
  private static final Pattern DEFINITION = Pattern.compile("(?m)^\\s*define\\b");

  private final Comparison.Settings settings;
  private final Workspace workspace;
  private final Supervisor supervisor;
  private final @Nullable Toolchain tools;

  Judge(Comparison.Settings settings, Workspace workspace, ToolSearch search) throws IOException {
    this.settings = settings;
    this.workspace = workspace;
    this.supervisor = new Supervisor(workspace, search);
    this.tools = settings.stage() == Stage.LLVM ? Toolchain.findStrict(search) : null;
    if (tools != null) {
      tools.buildRuntime(workspace);
    } else if (settings.stage() == Stage.LLVM) {
      throw new ToolException(Toolchain.MISSING);
    }
  }

  /** Ends the comparison if the shell cannot even start the compiler. */
  void tryCommand() throws IOException {
    Run run = compile("main(integer i) = 0\n", Duration.ofSeconds(1));
    if (run.ending() == Ending.EXITED && (run.status() == 126 || run.status() == 127)) {
      throw new ToolException(
          "cannot run the compiler: " + settings.compiler() + "\n" + Excerpts.start(run.err()));
    }
  }

  private Run compile(String text, Duration limit) throws IOException {
    return supervisor.run(Supervisor.inShell(settings.compiler()), null, text, limit);
  }

  @Nullable Fault judge(Expectation expected, String input, Duration limit) throws IOException {
    Run run = compile(expected.given(), limit);
    if (run.ending() == Ending.OUT_OF_TIME) {
      return fault(Kind.COMPILER_HUNG, expected, "no end after " + limit.toSeconds() + " s");
    } else if (run.ending() == Ending.TOO_MUCH_OUTPUT) {
      return fault(Kind.COMPILER_FLOODED, expected, Excerpts.start(run.out() + run.err()));
    } else if (Excerpts.signal(run.status()) != null) {
      return fault(Kind.COMPILER_CRASHED, expected, Excerpts.ending(run.status(), run.err()));
    } else if (expected.kind() == Expectation.Kind.TEXT) {
      return Excerpts.sameLines(expected.output(), run.out())
          ? null
          : difference(Kind.WRONG_TEXT, expected, run);
    }
    boolean valid = expected.kind() != Expectation.Kind.INVALID;
    if (run.status() != 0 || !looksLikeAResult(run.out())) {
      String said = Excerpts.ending(run.status(), run.err().isBlank() ? run.out() : run.err());
      return valid ? fault(Kind.REJECTED, expected, said) : null;
    } else if (tools == null) {
      return accepted(expected, "a tree");
    }
    Path folder = workspace.newFolder();
    try {
      Files.writeString(folder.resolve("module.ll"), run.out());
      return judgeModule(tools, folder, expected, input, limit);
    } finally {
      Workspace.delete(folder.toFile());
    }
  }

  /** Course compilers print their errors on standard output, and exit with 0. */
  private boolean looksLikeAResult(String printed) {
    return settings.stage() == Stage.LLVM
        ? DEFINITION.matcher(printed).find()
        : printed.contains("Function")
            && printed
                .strip()
                .lines()
                .allMatch(line -> line.isBlank() || TREE_LINE.matcher(line).matches());
  }

  private @Nullable Fault judgeModule(
      Toolchain tools, Path folder, Expectation expected, String input, Duration limit)
      throws IOException {
    Run llvm =
        supervisor.run(tools.compileCommand("module.ll", "module.o"), folder, "", TOOL_LIMIT);
    if (expected.kind() == Expectation.Kind.INVALID) {
      return llvm.status() == 0 ? accepted(expected, "a valid module") : null;
    } else if (llvm.status() != 0) {
      return complaint(Kind.INVALID_IR, expected, llvm);
    } else if (expected.kind() == Expectation.Kind.LIBRARY) {
      return null;
    }
    Run linker =
        supervisor.run(tools.linkCommand("module.o", workspace, "program"), folder, "", TOOL_LIMIT);
    if (linker.status() != 0) {
      return complaint(Kind.UNLINKABLE, expected, linker);
    }
    Run run = supervisor.run(List.of(folder.resolve("program").toString()), folder, input, limit);
    if (run.ending() == Ending.OUT_OF_TIME) {
      return fault(Kind.PROGRAM_HUNG, expected, "no end after " + limit.toSeconds() + " s");
    } else if (run.ending() == Ending.TOO_MUCH_OUTPUT) {
      return fault(Kind.PROGRAM_FLOODED, expected, Excerpts.start(run.out()));
    } else if (run.status() == expected.status() && run.out().equals(expected.output())) {
      return null;
    }
    boolean crashed = run.status() != expected.status() && run.err().contains("stack overflow");
    return difference(crashed ? Kind.PROGRAM_CRASHED : Kind.WRONG_RESULT, expected, run);
  }

  private static Fault accepted(Expectation expected, String printed) {
    return fault(Kind.ACCEPTED, expected, "status 0, and " + printed);
  }

  private static Fault complaint(Kind kind, Expectation expected, Run tool) {
    String said =
        Excerpts.start(
            tool.err().replaceAll("(?m)^(\\S*/)?(llc|clang)\\S*: (error: )?(\\S*llc\\S*: )?", ""));
    String gist = said.lines().findFirst().orElse("").replaceAll("'[^']*'|[`%@]\\S+|\\d+", "");
    return new Fault(kind, gist, expected.given(), wanted(expected, 0), said);
  }

  private static Fault difference(Kind kind, Expectation expected, Run run) {
    int from = Excerpts.startOfDifference(expected.output(), run.out());
    String actual = Excerpts.output(run.out(), from);
    if (kind != Kind.WRONG_TEXT || run.status() != 0) {
      actual += "\n" + Excerpts.ending(run.status(), run.err());
    }
    return new Fault(kind, "", expected.given(), wanted(expected, from), actual);
  }

  private static Fault fault(Kind kind, Expectation expected, String actual) {
    return new Fault(kind, "", expected.given(), wanted(expected, 0), actual);
  }

  private static String wanted(Expectation expected, int from) {
    return switch (expected.kind()) {
      case TEXT -> Excerpts.output(expected.output(), from);
      case PROGRAM -> Excerpts.output(expected.output(), from) + "\nstatus " + expected.status();
      case LIBRARY -> "a valid module";
      case INVALID -> "an error: " + requireNonNull(expected.error()).message();
    };
  }
}
