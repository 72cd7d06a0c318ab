package petit.course.generator;

import java.util.List;
import java.util.Random;
import java.util.Set;
import petit.compiler.ast.Type;

/** Random choices. Java specifies {@link Random}'s numbers, so a seed means the same everywhere. */
final class RandomChoices {
  private final Random random;
  private final Set<GeneratorOption> ingredients;

  RandomChoices(long seed, Set<GeneratorOption> ingredients) {
    // Neighbouring seeds would otherwise begin alike, and Random ignores a seed's top bits.
    long mixed = seed * 0x9E3779B97F4A7C15L;
    this.random = new Random(mixed ^ (mixed >>> 32));
    this.ingredients = ingredients;
  }

  boolean allows(GeneratorOption ingredient) {
    return ingredients.contains(ingredient);
  }

  boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  /** Never true for an ingredient that is not allowed. */
  boolean chance(int percent, GeneratorOption ingredient) {
    return allows(ingredient) && chance(percent);
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Type type() {
    return chance(30, GeneratorOption.DOUBLES) ? Type.DOUBLE : Type.INTEGER;
  }
}
