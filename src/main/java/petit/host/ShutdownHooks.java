package petit.host;

/** Java's shutdown hooks, which run after SIGINT or SIGTERM. */
public final class ShutdownHooks {
  private ShutdownHooks() {}

  /** Takes one back, unless it is running already. */
  public static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // Java is exiting.
    }
  }
}
