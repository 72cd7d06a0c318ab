package petit.driver;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.Spelling;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.symbols.Builtin;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/**
 * The options {@code --trace} and {@code --backtrace}.
 *
 * @param names the functions to trace; if it is empty, all of them; null without {@code --trace}
 */
public record TraceOptions(@Nullable List<String> names, boolean backtrace) {
  public static TraceOptions read(Arguments arguments) {
    List<String> names =
        Stream.of(String.join(",", arguments.values(Option.TRACE)).split(" *, *", -1))
            .filter(it -> !it.isEmpty())
            .toList();
    return new TraceOptions(
        arguments.values(Option.TRACE).contains("")
            ? List.of()
            : arguments.has(Option.TRACE) ? names : null,
        arguments.has(Option.BACKTRACE));
  }

  public boolean isOn() {
    return names != null || backtrace;
  }

  public boolean traces(String function) {
    return names != null && (names.isEmpty() || names.contains(function));
  }

  /** Ends the command if a name is not that of a function. */
  public void check(CheckedProgram program) {
    List<String> known =
        Stream.concat(
                program.functions().stream().map(CheckedFunction::name),
                Builtin.NAMED.stream().map(Builtin::identifier))
            .toList();
    for (String name : names == null ? List.<String>of() : names) {
      if (!known.contains(name)) {
        String near = Spelling.nearest(name, known);
        throw Failure.usage(
            "there is no function "
                + Printable.quote(name)
                + " to trace"
                + (near == null ? "" : "; did you mean `" + near + "`?"));
      }
    }
  }
}
