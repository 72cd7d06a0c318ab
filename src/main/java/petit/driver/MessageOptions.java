package petit.driver;

import java.util.List;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.source.Source;
import petit.options.Arguments;
import petit.options.ColorOption;
import petit.options.Option;
import petit.view.ErrorFormat;

/** How to print errors and warnings. */
public record MessageOptions(ErrorFormat format, boolean color) {
  public static MessageOptions read(Arguments arguments, boolean colorByDefault) {
    return new MessageOptions(
        arguments.choice(Option.ERROR_FORMAT, ErrorFormat.values()),
        ColorOption.isOn(arguments, colorByDefault));
  }

  public String render(List<Diagnostic> diagnostics, Source source) {
    StringBuilder text = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      text.append(format.render(diagnostic, source, color));
    }
    return text.toString();
  }
}
