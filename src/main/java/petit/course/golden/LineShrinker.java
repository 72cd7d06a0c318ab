package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOPredicate;

/** Removes lines from an input, for as long as it still shows a fault. It knows no language. */
final class LineShrinker {
  private static final int MAX_RUNS = 400;

  /** The longest block that is tried at every place, such as a line, its body and its brace. */
  private static final int SMALL_BLOCK = 3;

  private final IOPredicate<byte[]> fails;
  private final Instant deadline;
  private List<String> lines;
  private int runs;

  private LineShrinker(byte[] input, IOPredicate<byte[]> fails, Duration time) {
    this.lines = List.of(new String(input, ISO_8859_1).split("(?<=\n)", -1));
    this.fails = fails;
    this.deadline = Instant.now().plus(time);
  }

  /** Tries to remove halves, then quarters, and so on. It stops after about that much time. */
  static byte[] shrink(byte[] input, IOPredicate<byte[]> fails, Duration time) throws IOException {
    LineShrinker shrinker = new LineShrinker(input, fails, time);
    for (int before = Integer.MAX_VALUE; shrinker.lines.size() < before; ) {
      before = shrinker.lines.size();
      for (int size = (before + 1) / 2;
          size > 0;
          size = size > 2 * SMALL_BLOCK ? size / 2 : Math.min(size - 1, SMALL_BLOCK)) {
        shrinker.removeBlocks(size);
      }
    }
    return bytes(shrinker.lines);
  }

  private void removeBlocks(int size) throws IOException {
    int start = 0;
    while (start < lines.size() && runs < MAX_RUNS && Instant.now().isBefore(deadline)) {
      List<String> fewer = new ArrayList<>(lines);
      fewer.subList(start, Math.min(start + size, lines.size())).clear();
      runs++;
      if (fails.test(bytes(fewer))) {
        lines = fewer;
      } else {
        start += size <= SMALL_BLOCK ? 1 : size;
      }
    }
  }

  private static byte[] bytes(List<String> lines) {
    return String.join("", lines).getBytes(ISO_8859_1);
  }
}
