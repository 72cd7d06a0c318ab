package petit.compiler.diagnostic;

import java.util.Locale;

/** An error stops the compilation; a warning does not. */
public enum Severity {
  ERROR,
  WARNING;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
