package petit.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Log;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;
import petit.driver.Driver;
import petit.driver.Reporter;
import petit.editor.format.Encoder;
import petit.editor.format.Formatter;
import petit.files.Destination;
import petit.files.InPlaceWriter;
import petit.files.Inputs;
import petit.files.SourceReader.SourceFile;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/** {@code petitc fmt FILE...}: formats programs. */
final class FormatCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.description(
        "Format programs in place, in the one style.",
        "Only the space between tokens changes. A file with a syntax error is left alone.");
    usage.parameters(
        "FILE", "A source file, or a folder of them. None, or -, is standard input to output.");
    usage.option(Option.CHECK, "Only name the files that would change, with status 1.");
    usage.messageOptions();
    usage.examples("  petitc fmt *.pt", "  petitc fmt --check .");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    List<String> paths = arguments.parametersOr(Inputs.STANDARD);
    Reporter reporter = Reporter.read(arguments, console);
    boolean check = arguments.has(Option.CHECK);
    int status = ExitStatus.OK;
    for (String file :
        paths.stream().flatMap(it -> Inputs.programsIn(it).stream()).distinct().toList()) {
      try {
        status = Math.max(status, format(file, check, reporter, console));
      } catch (Failure failure) {
        console.printError(failure.report());
        status = Math.max(status, failure.status());
      }
    }
    return status;
  }

  private static int format(String file, boolean check, Reporter reporter, Console console) {
    SourceFile original = Inputs.readFile(file, console);
    Source source = original.source();
    StageResult<Program> parsed = Driver.parse(source);
    StageResult<Program> reported =
        reporter
            .warnings()
            .applyTo(parsed.hasErrors() ? parsed : withLayoutWarnings(parsed.value()));
    console.printError(reporter.messages().render(reported.diagnostics(), source));
    if (reported.hasErrors()) {
      return ExitStatus.ERRORS;
    }
    try {
      byte[] formatted = Encoder.encodeLike(original, Formatter.format(parsed.value()));
      boolean differs = !Arrays.equals(formatted, original.bytes());
      if (formatted.length > Source.MAX_BYTES) {
        throw Failure.limit("cannot format " + source.name() + ": it would be larger than 64 MiB");
      } else if (check) {
        console.printUnlessClosed(differs ? Printable.text(source.name()) + "\n" : "");
        return differs ? ExitStatus.ERRORS : ExitStatus.OK;
      } else if (file.equals(Inputs.STANDARD)) {
        new Destination(file, console).write(out -> out.write(formatted));
      } else if (Destination.isStream(file)) {
        throw new IOException("it is not a file that can be replaced; use `petitc fmt < FILE`");
      } else if (differs) {
        InPlaceWriter.write(Destination.followLinks(file), out -> out.write(formatted));
      }
      return ExitStatus.OK;
    } catch (IOException e) {
      throw Failure.of("cannot format " + source.name(), e);
    }
  }

  /** Says why a function is not formatted. */
  private static StageResult<Program> withLayoutWarnings(Program program) {
    return new StageResult<>(
        program,
        program.functions().stream()
            .flatMap(it -> Formatter.layoutWarnings(it, program.source()).stream())
            .map(
                it ->
                    it.withHelp(
                        "fmt leaves this function as it is, so that the warning is not lost; "
                            + it.help()))
            .limit(Log.LIMIT)
            .toList());
  }
}
