package petit.benchmark;

/** The yardstick for start-up. */
public final class OneLine {
  private OneLine() {}

  public static void main(String[] args) {
    System.out.println("one line");
  }
}
