package petit.course.generator;

import java.util.List;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;

/** The names and literals that programs are made of. */
final class Vocabulary {
  private static final List<String> FUNCTIONS =
      List.of("mix", "step", "blend", "twist", "score", "scale", "fold", "walk", "grow", "pick");
  private static final List<String> PARAMETERS = List.of("a", "b", "c", "k", "m", "n", "x", "y");
  private static final List<String> CLASHING =
      List.of(
          "entry",
          "start",
          "init",
          "fini",
          "end",
          "exit",
          "printf",
          "malloc",
          "label",
          "i32",
          "ret",
          "phi",
          "then1",
          "L1",
          "iffy",
          "integers",
          "Main",
          "null",
          "true",
          "status",
          "petit",
          "t0");

  /** The limits of bytes, shorts and integers, and the first number whose square overflows. */
  private static final List<String> BOUNDARY_INTEGERS =
      List.of("0", "1", "255", "256", "32768", "46341", "65536", "1073741824", "2147483647", "010");

  private static final List<String> DECIMALS =
      List.of("0.0", "1.0", "2.0", ".5", "0.1", "0.25", "3.14159", "10.0", "0.000001", "2.50");
  private static final List<String> BOUNDARY_DECIMALS =
      List.of("9007199254740993.0", "1000000000000000.0", "0.30000000000000004", "16777217.0");

  private final RandomChoices random;

  Vocabulary(RandomChoices random) {
    this.random = random;
  }

  String functionName(List<String> taken) {
    return fresh(random.chance(35, GeneratorOption.CLASHING_NAMES) ? CLASHING : FUNCTIONS, taken);
  }

  String parameterName(List<String> taken, List<String> functions) {
    if (random.chance(20, GeneratorOption.SHARED_NAMES) && !taken.containsAll(functions)) {
      return fresh(functions, taken);
    }
    return fresh(random.chance(20, GeneratorOption.CLASHING_NAMES) ? CLASHING : PARAMETERS, taken);
  }

  private String fresh(List<String> names, List<String> taken) {
    return random.pick(names.stream().filter(name -> !taken.contains(name)).toList());
  }

  Snippet constant(Type type) {
    if (type == Type.DOUBLE && random.chance(8, GeneratorOption.CORNER_CASES)) {
      return new CornerCases(random).special(Snippet.of("0.0"));
    } else if (type == Type.DOUBLE) {
      Snippet number = Snippet.of(random.pick(random.chance(12) ? BOUNDARY_DECIMALS : DECIMALS));
      return random.chance(15) ? Snippet.of("0.0").apply(Operator.SUB, number) : number;
    } else if (random.chance(4, GeneratorOption.LARGE_NUMBERS)) {
      return Snippet.SMALLEST_INTEGER;
    }
    Snippet number =
        Snippet.of(
            random.chance(20, GeneratorOption.LARGE_NUMBERS) ? boundary() : random.between(0, 12));
    return random.chance(20, GeneratorOption.ARITHMETIC) ? number.negated() : number;
  }

  /** The course does not say what a leading zero means. */
  private String boundary() {
    String boundary = random.pick(BOUNDARY_INTEGERS);
    return random.allows(GeneratorOption.UNSPECIFIED_BEHAVIOUR)
        ? boundary
        : Integer.valueOf(boundary).toString();
  }
}
