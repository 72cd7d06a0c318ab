package petit.compiler.optimizer;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import petit.compiler.optimizer.FunctionShapes.Shape;

/**
 * Hundreds of small functions, and a main that calls each of them many times. The arguments come
 * from the input, so no compiler can know them.
 */
record DenseProgram(String text, String input) {
  static final int FUNCTIONS = 400;

  /** One function calls this many. LLVM is slow on a larger one. */
  private static final int GROUP = 25;

  private static final int CALLS_OF_EACH = 16;

  private static final int[] INTEGERS = {
    0,
    1,
    -1,
    2,
    -2,
    3,
    7,
    -7,
    10,
    -10,
    12,
    1234,
    -1234,
    1024,
    -1024,
    65536,
    1 << 30,
    -(1 << 30),
    1680,
    -8400,
    Integer.MAX_VALUE,
    Integer.MAX_VALUE - 1,
    Integer.MIN_VALUE,
    Integer.MIN_VALUE + 1
  };

  /** 1e999 is read as infinity. A NaN cannot be read, but these soon make one. */
  private static final String[] DOUBLES =
      "0 -0.0 0 -0.0 1 -1 2 .1 -2.5 3 1e16 1e308 -1e308 1e999 -1e999 5e-324 1e-308".split(" ");

  static DenseProgram of(long seed) {
    Random random = new Random(new Random(seed).nextLong()); // Close seeds start too much alike.
    FunctionShapes shapes = new FunctionShapes(random);
    StringBuilder text = new StringBuilder();
    StringBuilder input = new StringBuilder();
    List<String> steps = new ArrayList<>();
    String lastCall = "0";
    String lastInput = "";
    for (int first = 0; first < FUNCTIONS; first += GROUP) {
      List<String> calls = new ArrayList<>();
      StringBuilder parameters = new StringBuilder();
      for (int i = first; i < first + GROUP; i++) {
        // There is only one of each of the first two kinds, since LLVM is slow on them.
        Shape shape =
            i == 0
                ? shapes.inlinedRecursion()
                : i == 1 ? shapes.cachedRecursion() : shapes.simple();
        text.append(definition("f" + i, shape));
        calls.add("write(f" + i + list(shape.parameters(), "read(0)", "read(0.0)") + ")");
        parameters.append(shape.parameters());
        if (shape.parameters().contains("d")) {
          lastCall = calls.get(i - first);
          lastInput = arguments(shape.parameters().replace('d', '0'), random);
        }
      }
      // The call to itself is no tail call, so LLVM does not inline the group into main.
      text.append(
          "g%d(integer n) = if n then\n  %s\n  - g%1$d(n - 1) else 0\n"
              .formatted(first, String.join("\n  + ", calls)));
      steps.add("g" + first + "(" + CALLS_OF_EACH + ")");
      for (int call = 0; call < CALLS_OF_EACH; call++) {
        input.append(arguments(parameters.toString(), random));
      }
    }
    // A division by zero ends the program, so only the very last call gets that divisor.
    text.append("main(integer i) = " + String.join(" + ", steps) + " + " + lastCall + "\n");
    return new DenseProgram(text.toString(), input + lastInput);
  }

  private static String definition(String name, Shape shape) {
    return name
        + list(shape.parameters(), "integer $", "double $")
        + " = "
        + shape.body().replaceAll("\\bf\\(", name + "(")
        + "\n";
  }

  /** An item for each parameter, in parentheses. {@code $} stands for its name. */
  private static String list(String parameters, String forInteger, String forDouble) {
    return parameters
        .chars()
        .mapToObj(name -> (name < 'x' ? forInteger : forDouble).replace('$', (char) name))
        .collect(joining(", ", "(", ")"));
  }

  private static String arguments(String parameters, Random random) {
    return parameters.chars().mapToObj(name -> argument(name, random)).collect(joining(" ")) + "\n";
  }

  private static String argument(int parameter, Random random) {
    boolean edge = random.nextInt(4) > 0;
    int integer = edge ? INTEGERS[random.nextInt(INTEGERS.length)] : random.nextInt();
    return switch (parameter) {
      case '0' -> "0";
      case 'n' -> Integer.toString(random.nextInt(6));
      case 'm' -> Integer.toString(random.nextInt(24) == 0 ? 17 : random.nextInt(7));
      case 'd' -> Integer.toString(integer == 0 ? -1 : integer);
      case 'a', 'b' -> Integer.toString(integer);
      default -> edge ? DOUBLES[random.nextInt(DOUBLES.length)] : Double.toString(integer / 7e3);
    };
  }
}
