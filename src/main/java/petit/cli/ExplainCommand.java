package petit.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.Spelling;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Arguments;

/** {@code petitc explain [CODE]}: explains an error or a warning. */
final class ExplainCommand implements Command {
  @Override
  public void describe(Usage usage) {
    usage.description("Show a diagnostic's rule, a wrong example and its repair.");
    usage.parameter("CODE", false, "The word in brackets after a message. None lists them all.");
    usage.examples("  petitc explain incompatible-types");
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    Map<String, ErrorCode> codes = new LinkedHashMap<>();
    for (ErrorCode code : ErrorCode.values()) {
      codes.put(code.toString(), code);
    }
    if (arguments.parameters().isEmpty()) {
      codes.values().forEach(code -> console.print(summary(code)));
      return ExitStatus.OK;
    }
    String word = arguments.parameter(0).replaceAll("^\\[|]$", "");
    ErrorCode code = codes.get(word);
    if (code == null) {
      String near = Spelling.nearest(word, codes.keySet());
      String advice = near == null ? "`petitc explain` lists them" : "did you mean `" + near + "`?";
      throw Failure.usage("there is no code " + Printable.quote(word) + "; " + advice);
    }
    console.print(code.severity() + " [" + code + "]: " + code.explanation());
    return ExitStatus.OK;
  }

  private static String summary(ErrorCode code) {
    String firstLine = code.explanation().lines().findFirst().orElseThrow();
    return String.format(Locale.ROOT, "%-23s %-8s %s\n", code, code.severity(), firstLine);
  }
}
