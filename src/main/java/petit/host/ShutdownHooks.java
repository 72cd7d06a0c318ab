package petit.host;

/** Java's shutdown hooks, which run after SIGINT or SIGTERM. */
public final class ShutdownHooks {
  private ShutdownHooks() {}

  /**
   * Adds a hook. If Java is already exiting, the hook would never run, so this ends the command.
   */
  public static void add(Thread hook) {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      throw Failure.quiet(ExitStatus.INTERRUPTED);
    }
  }

  /** Removes a hook, unless Java is already exiting. */
  public static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // Java is exiting.
    }
  }

  public static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }
}
