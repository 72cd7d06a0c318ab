package petit.cli;

import java.io.File;
import java.util.EnumSet;
import java.util.Random;
import petit.course.generator.Generator;
import petit.course.generator.GeneratorOption;
import petit.files.Destination;
import petit.files.Inputs;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/** {@code petitc generate --seed N}: prints a random program. */
final class GenerateCommand implements Command {
  private static final String HEADING = "/* petitc generate --seed ";

  @Override
  public void describe(Usage usage) {
    usage.description("Print a random program that is valid, and that ends.");
    usage.option(Option.SEED, "The same number gives the same program. Default: any.");
    usage.option(Option.OUTPUT, "Write to FILE, not to standard output.");
    usage.examples("  petitc generate --seed 7 | petitc run -");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    long seed =
        arguments.number(
            Option.SEED, new Random().nextInt(1_000_000), Long.MIN_VALUE, Long.MAX_VALUE);
    String program = program(seed);
    String output = arguments.value(Option.OUTPUT, Inputs.STANDARD);
    if (!Destination.isStream(output) && !isUnedited(output, console)) {
      OverwriteGuard.refuseSource(output);
    }
    new Destination(output, console).write(program);
    return ExitStatus.OK;
  }

  /**
   * Corner cases are left out. They are for testing an optimiser, and make a program hard to read.
   */
  private static String program(long seed) {
    return (HEADING + seed + ". Give it any integers as input, or none. */\n\n")
        + Generator.program(seed, EnumSet.complementOf(EnumSet.of(GeneratorOption.CORNER_CASES)));
  }

  /**
   * Whether the file is a generated program that nobody has edited. It is safe to overwrite,
   * because its seed can generate it again.
   */
  private static boolean isUnedited(String file, Console console) {
    try {
      String text = new File(file).isFile() ? Inputs.read(file, console).text() : "";
      return text.startsWith(HEADING)
          && text.equals(
              program(Long.parseLong(text.substring(HEADING.length(), text.indexOf('.')))));
    } catch (Failure | NumberFormatException | IndexOutOfBoundsException e) {
      return false;
    }
  }
}
