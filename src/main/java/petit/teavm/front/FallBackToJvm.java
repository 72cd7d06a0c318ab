package petit.teavm.front;

/** Thrown when the JVM must run the command instead. Nothing has been printed at that point. */
final class FallBackToJvm extends RuntimeException {
  private static final long serialVersionUID = 1;

  static void unless(boolean condition) {
    if (!condition) {
      throw new FallBackToJvm();
    }
  }
}
