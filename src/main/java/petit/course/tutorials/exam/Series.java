package petit.course.tutorials.exam;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A program that can be made in any size. C code tends to have buffers and arrays of a fixed size,
 * and these programs reach past them.
 *
 * @param name with {@code %d} for the size
 * @param topic the feature that it strains
 * @param size the size that the exam tries
 */
public record Series(String name, Feature topic, int size, IntFunction<String> text) {
  // The sizes are a little over those that students choose for buffers.
  public static final int LIST = 40;
  public static final int DEPTH = 110;
  public static final int MANY = 270;
  public static final int NAME = 300;
  public static final int TEXT = 1100;

  public Sample at(int other) {
    return new Sample(
        Feature.SIZES, name.replace("%d", "" + other), text.apply(other) + "\n", "", name);
  }

  public static String sum(int terms) {
    return each(terms, i -> "" + i, " + ");
  }

  public static String nestedIfs(int depth) {
    return each(depth, i -> "if 0 then " + i + " else ", "") + 0;
  }

  public static String letters(int length) {
    return cycle("abcdefghijklmnopqrstuvwxyz", length);
  }

  public static String cycle(String text, int length) {
    return text.repeat(length / text.length() + 1).substring(0, length);
  }

  /** The items from number 1 on. */
  public static String each(int count, IntFunction<String> item, String separator) {
    return IntStream.rangeClosed(1, count).mapToObj(item).collect(joining(separator));
  }
}
