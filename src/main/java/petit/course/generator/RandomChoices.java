package petit.course.generator;

import java.util.List;
import java.util.Random;
import java.util.Set;
import petit.compiler.ast.Type;

/**
 * Random choices. Java specifies {@link Random}'s numbers, so a seed gives the same choices on
 * every JVM.
 */
final class RandomChoices {
  private final Random random;
  private final Set<GeneratorOption> options;

  RandomChoices(long seed, Set<GeneratorOption> options) {
    // Mix the bits: Random starts alike for neighbouring seeds, and ignores a seed's top bits.
    long mixed = seed * 0x9E3779B97F4A7C15L;
    this.random = new Random(mixed ^ (mixed >>> 32));
    this.options = options;
  }

  boolean allows(GeneratorOption option) {
    return options.contains(option);
  }

  boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  /** Never true for an option that is not allowed. */
  boolean chance(int percent, GeneratorOption option) {
    return allows(option) && chance(percent);
  }

  int between(int min, int max) {
    return min + random.nextInt(max - min + 1);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Type type() {
    return chance(30, GeneratorOption.DOUBLES) ? Type.DOUBLE : Type.INTEGER;
  }
}
