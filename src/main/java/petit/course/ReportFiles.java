package petit.course;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import petit.files.Destination;
import petit.files.Inputs;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.options.Arguments;
import petit.options.Option;

/** The report files that the user asked for, each by its option. */
public record ReportFiles(Map<Option, String> names, Console console) {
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
  }

  void write(Option option, Supplier<String> text) {
    String name = names.get(option);
    if (name != null) {
      new Destination(name, console).write(text.get());
    }
  }

  /** Prints text for people, unless standard output is taken by the report of {@code option}. */
  void printUnlessTakenBy(Option option, String text) {
    if (!Inputs.STANDARD.equals(names.get(option))) {
      console.printUnlessClosed(text);
    }
  }
}
