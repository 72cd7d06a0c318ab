package petit.host;

/** Java's shutdown hooks, which run after SIGINT or SIGTERM. */
public final class ShutdownHooks {
  private ShutdownHooks() {}

  /** Removes a hook, unless Java is already exiting. */
  public static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // Java is exiting.
    }
  }
}
