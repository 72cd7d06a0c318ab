package petit.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import petit.course.golden.CaseFinder;
import petit.course.work.CompilerOptions;
import petit.course.work.FolderWatcher;
import petit.course.work.SourceFolder;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/** {@code --watch}: runs a command again each time that one of its inputs is saved. */
final class Watch {
  private static final Pattern INPUT =
      Pattern.compile(
          "(?!.*\\.(?:yy|tab)\\.[ch]$)(?:.*\\.(?:l|lex|y|c|h|cpp|sh|ll|zip|in|out|err|status|%s)|%s)"
              .formatted(CaseFinder.SOURCE_EXTENSIONS, SourceFolder.MAKEFILE));

  private static final String CLEAR_SCREEN = "\u001B[H\u001B[2J";

  private Watch() {}

  /** Without {@code --watch} it runs once. With it, only Ctrl-C ends it. */
  static int runOrWatch(Arguments arguments, Console console, IntSupplier command) {
    if (!arguments.has(Option.WATCH)) {
      return command.getAsInt();
    }
    CompilerOptions compiler = CompilerOptions.read(arguments);
    // The cases may be beside the current folder, in the same repository.
    List<Path> folders =
        new ArrayList<>(
            List.of(
                absolute("."),
                requireNonNullElse(SourceFolder.repositoryOf(absolute(".")), absolute("."))));
    for (String path : arguments.parameters()) {
      folders.add(absolute(new File(path).isDirectory() ? path : path + "/.."));
    }

    List<Path> named = compiler.words().stream().map(it -> absolute(it)).toList();
    Path kept = absolute(arguments.value(Option.KEEP, ".none"));
    FolderWatcher watcher =
        new FolderWatcher(folders, file -> named.contains(file) || isInput(file, kept));
    for (boolean isFirst = true; ; isFirst = false) {
      try {
        int unusedStatus = command.getAsInt();
      } catch (Failure failure) {
        if ((isFirst && failure.status() == ExitStatus.USAGE) || failure.report().isEmpty()) {
          throw failure;
        }
        console.printError(failure.report()); // The next save may mend the build.
      }
      console.print("\nWatching for changes. Press Ctrl-C to stop.\n");
      try {
        watcher.awaitChange(!compiler.needsBuild());
      } catch (InterruptedIOException e) {
        throw Failure.quiet(ExitStatus.INTERRUPTED);
      }
      console.print(console.outputIsTerminal() ? CLEAR_SCREEN : "\n");
    }
  }

  /** {@code a.out} may be a case's expected output, or else a program that was just built. */
  static boolean isInput(Path file, Path kept) {
    return INPUT.matcher(file.toFile().getName()).matches()
        && !(file.endsWith("a.out") && Files.isExecutable(file))
        && !(file.startsWith(kept) && file.toString().matches(".*\\.(?:pt|in|ll)"));
  }

  private static Path absolute(String name) {
    return new File(name).getAbsoluteFile().toPath().normalize();
  }
}
