package petit.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A command to time. Its output goes to a file in the benchmark's folder. */
record TimedCommand(List<String> command, Path input, Path output) {
  /** {@code line} is split at its spaces, and runs in the output's folder. */
  static TimedCommand of(Path folder, String name, Object program, String line) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(Stream.of(line.split(" ")).filter(word -> !word.isEmpty()).toList());
    return new TimedCommand(command, Path.of("/dev/null"), folder.resolve(name + ".printed"));
  }

  TimedCommand reading(Path file) {
    return new TimedCommand(command, file, output);
  }

  /** Runs it once, and returns the milliseconds that the whole process took. */
  double run() throws Exception {
    Files.deleteIfExists(output);
    if (command.contains("-o")) { // Freeing an earlier result is no part of the work.
      Files.deleteIfExists(output.resolveSibling(command.get(command.indexOf("-o") + 1)));
    }
    ProcessBuilder builder = new ProcessBuilder(command).directory(output.getParent().toFile());
    builder
        .redirectInput(input.toFile())
        .redirectOutput(output.toFile())
        .redirectError(ProcessBuilder.Redirect.INHERIT);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IllegalStateException(command + " failed");
    }
    return (System.nanoTime() - start) / 1e6;
  }

  /**
   * Runs the jobs in turn, round after round, and returns their medians. The first round is not
   * counted.
   */
  static double[] medians(int rounds, TimedCommand... jobs) throws Exception {
    double[][] times = new double[jobs.length][rounds];
    for (int round = -1; round < rounds; round++) {
      for (int job = 0; job < jobs.length; job++) {
        times[job][Math.max(round, 0)] = jobs[job].run();
      }
    }
    return Stream.of(times).peek(Arrays::sort).mapToDouble(sorted -> sorted[rounds / 2]).toArray();
  }

  static void requireSameOutput(Path one, Path other) throws IOException {
    if (Files.size(one) == 0 || Files.mismatch(one, other) >= 0) {
      throw new IllegalStateException(one + " and " + other + " differ");
    }
  }
}
