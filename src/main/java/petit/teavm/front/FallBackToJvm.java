package petit.teavm.front;

/** Thrown when a job is one for the JVM. Nothing has been printed by then. */
final class FallBackToJvm extends RuntimeException {
  private static final long serialVersionUID = 1;

  static void unless(boolean condition) {
    if (!condition) {
      throw new FallBackToJvm();
    }
  }
}
