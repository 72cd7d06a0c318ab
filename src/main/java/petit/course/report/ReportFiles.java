package petit.course.report;

import java.io.File;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import petit.course.work.SourceFolder;
import petit.files.Destination;
import petit.files.Inputs;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/** The report files that the user asked for, each by its option. */
public record ReportFiles(Map<Option, String> names, Console console) {
  private static final String STUDENTS_WORK =
      "(?is).*\\.(?:l|lex|y|c|h|cpp|sh|ll|zip)|" + SourceFolder.MAKEFILE;

  public static ReportFiles read(Arguments arguments, Console console, Option... options) {
    Map<Option, String> names = new LinkedHashMap<>();
    Stream.of(options).filter(arguments::has).forEach(it -> names.put(it, arguments.value(it, "")));
    return new ReportFiles(names, console);
  }

  /** Ends the command if a report has no folder, or would overwrite an input or another report. */
  public void check(List<String> inputs, List<String> moreInputs) {
    List<String> all = Stream.concat(inputs.stream(), moreInputs.stream()).toList();
    OverwriteGuard.refuse(
        all, List.copyOf(names.values()), names.keySet().stream().map(Option::toString).toList());
    names.values().forEach(Destination::requireFolder);
    names.forEach(ReportFiles::refuseStudentsWork);
  }

  /** {@code compare --json lexer.l} is an easy slip, because {@code compare lexer.l} is right. */
  private static void refuseStudentsWork(Option option, String name) {
    try {
      File file = Destination.followLinks(name).toFile();
      if (file.length() > 0 && file.getName().matches(STUDENTS_WORK)) {
        throw Failure.usage(
            option + " would overwrite " + name + "; choose another name for the report");
      }
    } catch (IOException e) {
      throw Failure.of("cannot write " + name, e);
    }
  }

  public void write(Option option, Supplier<String> text) {
    String name = names.get(option);
    if (name != null) {
      new Destination(name, console).write(text.get());
    }
  }

  /** Prints text for people, unless standard output is taken by the report of {@code option}. */
  public void printUnlessTakenBy(Option option, String text) {
    if (!Inputs.STANDARD.equals(names.get(option))) {
      console.printUnlessClosed(text);
    }
  }
}
