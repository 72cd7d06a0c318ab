package petit.course.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import petit.files.Destination;
import petit.files.Inputs;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/**
 * The report files that the user asked for, each by its option.
 *
 * @param errorReport makes the report of an option, from the reason that there are no results
 */
public record ReportFiles(
    Map<Option, String> names, BiFunction<Option, String, String> errorReport, Console console) {
  /** The reason in a report that stays if petitc is killed. */
  private static final String UNFINISHED = "the run did not finish";

  /** How JUnit's XML, our own JSON and Gradescope's JSON begin. */
  private static final Pattern START_OF_A_REPORT =
      Pattern.compile("<\\?xml.*\\s*<testsuite|\\{\\s*\"(?:tutorial|score)\"");

  /** The file that the user gave for each of these options. */
  public static Map<Option, String> namesIn(Arguments arguments, Option... options) {
    Map<Option, String> names = new LinkedHashMap<>();
    Stream.of(options).filter(arguments::has).forEach(it -> names.put(it, arguments.value(it, "")));
    return names;
  }

  /** Checks the names, and then replaces what the files hold now, whatever it is. */
  public void start(List<String> inputs, List<String> moreInputs) {
    check(names, inputs, moreInputs);
    names.forEach(
        (option, name) -> {
          if (!Destination.isStream(name)) {
            write(option, () -> errorReport.apply(option, UNFINISHED));
          }
        });
  }

  /** Ends the command if a report has no folder, or would overwrite an input or another report. */
  public static void check(
      Map<Option, String> names, List<String> inputs, List<String> moreInputs) {
    List<String> all = Stream.concat(inputs.stream(), moreInputs.stream()).toList();
    OverwriteGuard.refuse(
        all, List.copyOf(names.values()), names.keySet().stream().map(Option::toString).toList());
    names.values().forEach(Destination::requireFolder);
    names.forEach(ReportFiles::refuseModule);
  }

  /** {@code compare --json a.ll} is an easy slip, because {@code compare a.ll} is right. */
  private static void refuseModule(Option option, String name) {
    try {
      File file = Destination.followLinks(name).toFile();
      if (file.length() > 0 && file.getName().endsWith(".ll")) {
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

  /**
   * Runs a command that writes the reports at its end. If it does not get there, no report keeps
   * the results of an earlier run.
   */
  public int replaceAround(IntSupplier command) {
    replaceOwnReports(UNFINISHED, false);
    try {
      return command.getAsInt();
    } catch (Failure failure) {
      if (!failure.report().isEmpty()) {
        replaceOwnReports(String.valueOf(failure.getMessage()), true);
      }
      throw failure;
    }
  }

  /** The names may not have been checked yet, so this writes only over a report of ours. */
  private void replaceOwnReports(String reason, boolean createsFiles) {
    names.forEach(
        (option, name) -> {
          File file = new File(name).getAbsoluteFile();
          boolean isNew =
              Destination.isStream(name)
                  ? !file.isDirectory()
                  : !file.exists() && requireNonNull(file.getParentFile()).isDirectory();
          if (isNew ? createsFiles : isReport(file)) {
            write(option, () -> errorReport.apply(option, reason));
          }
        });
  }

  private static boolean isReport(File file) {
    try (InputStream in = new FileInputStream(file)) {
      return START_OF_A_REPORT.matcher(new String(in.readNBytes(200), UTF_8)).lookingAt();
    } catch (IOException e) {
      return false; // Writing the real report will show the error.
    }
  }

  /** Prints text for people, unless standard output is taken by the report of {@code option}. */
  public void printUnlessTakenBy(Option option, String text) {
    if (!Inputs.STANDARD.equals(names.get(option))) {
      console.printUnlessClosed(text);
    }
  }
}
