package petit.compiler.diagnostic;

/** What to do with warnings. */
public enum Warnings {
  SHOW,
  HIDE,
  AS_ERRORS
}
