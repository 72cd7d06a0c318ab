package petit.course.generator;

import static petit.course.generator.GeneratorOption.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import petit.compiler.ast.Operator;
import petit.compiler.ast.Type;

/**
 * Writes a random program: a few functions, and a {@code main} that prints their results.
 *
 * <p>Each expression is generated for a given type, so the program is valid. A recursive function
 * counts its first argument down, and every function has a limit on the calls it makes, so the
 * program ends soon.
 */
public final class Generator {
  private static final int CALLS_IN_A_BODY = 60;
  private static final int LINE_WIDTH = 96;
  private static final Pattern BREAK = Pattern.compile(", |. (then|else|[+*/]) ");

  /** How a function calls itself. */
  private enum RecursionShape {
    NEVER(0, 0),
    LINEAR(1, 6),
    TAIL(1, 8),
    TREE(2, 5),
    NESTED(2, 4),
    DEEP(1, 600_000);

    /** A shape that is listed twice is chosen twice as often. */
    static final List<RecursionShape> COMMON = List.of(LINEAR, TAIL, TAIL, TREE, TREE, NESTED);

    final int callsOnAPath;
    final int fuel;

    RecursionShape(int callsOnAPath, int fuel) {
      this.callsOnAPath = callsOnAPath;
      this.fuel = fuel;
    }
  }

  private final RandomChoices random;
  private final List<FunctionInfo> functions = new ArrayList<>();
  private final List<String> allNames = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private Generator(RandomChoices random) {
    this.random = random;
  }

  /** The same seed and options always give the same program. */
  public static String program(long seed, Set<GeneratorOption> options) {
    return new Generator(new RandomChoices(seed, options)).write();
  }

  private String write() {
    int count = random.allows(PARAMETERS) ? random.between(2, 5) : 0;
    for (int i = 0; i < count; i++) {
      writeFunction(chooseRecursion());
      text.append('\n');
    }
    if (random.allows(CORNER_CASES)) {
      line(CornerCases.HEADING);
      writeSum(new CornerCases(random).body());
      text.append('\n');
    }
    writeMain();
    return text.toString();
  }

  private RecursionShape chooseRecursion() {
    if (random.chance(4, DEEP_TAIL_CALLS)) {
      return RecursionShape.DEEP;
    }
    return random.chance(55, RECURSION) ? random.pick(RecursionShape.COMMON) : RecursionShape.NEVER;
  }

  private void writeFunction(RecursionShape recursion) {
    FunctionInfo header = header(recursion);
    int budget = recursion == RecursionShape.DEEP ? 0 : CALLS_IN_A_BODY;
    BodyGenerator body = new BodyGenerator(random, header, functions, budget);
    line(header.text() + " =");
    if (recursion == RecursionShape.NEVER) {
      line("  " + body.expression(header.result(), 3).text());
    } else {
      line("  if " + header.names().get(0));
      line("  then " + recursiveBranch(recursion, header, body).text());
      line("  else " + body.expression(header.result(), 2).text());
    }
    long runs = recursion.callsOnAPath == 2 ? 2L << recursion.fuel : recursion.fuel + 1;
    functions.add(header.withCost(runs * body.cost()));
  }

  private FunctionInfo header(RecursionShape recursion) {
    Vocabulary vocabulary = new Vocabulary(random);
    List<String> taken = functions.stream().map(FunctionInfo::name).toList();
    Type result = random.type();
    List<String> names = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    int count = recursion == RecursionShape.NESTED ? 2 : random.between(1, 3);
    for (int i = 0; i < count; i++) {
      names.add(vocabulary.parameterName(names, taken));
      boolean isFuel = i == 0 && recursion != RecursionShape.NEVER;
      types.add(
          isFuel ? Type.INTEGER : recursion == RecursionShape.NESTED ? result : random.type());
    }
    boolean pure = recursion == RecursionShape.DEEP || random.chance(35);
    String name = vocabulary.functionName(random.allows(SHARED_NAMES) ? taken : allNames);
    allNames.add(name);
    names.replaceAll(parameter -> uniqueName(parameter, name));
    return new FunctionInfo(name, names, types, result, recursion.fuel, pure, 0);
  }

  /**
   * Some students' compilers have one global symbol table. For them, a second parameter {@code n}
   * gets its function's name added, as in {@code nFold}.
   */
  private String uniqueName(String parameter, String function) {
    boolean clashes = !random.allows(SHARED_NAMES) && allNames.contains(parameter);
    String suffix = Character.toUpperCase(function.charAt(0)) + function.substring(1);
    String name = clashes ? parameter + suffix : parameter;
    allNames.add(name);
    return name;
  }

  private Snippet recursiveBranch(
      RecursionShape recursion, FunctionInfo header, BodyGenerator body) {
    Type type = header.result();
    if (recursion == RecursionShape.LINEAR) {
      return random.chance(50)
          ? body.combine(type, body.recurse(), 2)
          : body.expression(type, 2).apply(operator(), body.recurse());
    } else if (recursion == RecursionShape.TREE) {
      return body.combine(type, body.recurse(), 1).apply(operator(), body.recurse());
    } else if (recursion == RecursionShape.NESTED) {
      return Snippet.call(header.name(), header.lessFuel(), body.recurse());
    } else if (random.chance(40)) {
      Snippet condition = body.expression(random.type(), 1);
      Snippet other = random.chance(70) ? body.recurse() : body.expression(type, 1);
      return Snippet.conditional(condition, body.recurse(), other);
    }
    return body.recurse();
  }

  private Operator operator() {
    return random.pick(List.of(Operator.ADD, Operator.SUB, Operator.MUL));
  }

  private void writeMain() {
    FunctionInfo main =
        new FunctionInfo("main", List.of("i"), List.of(Type.INTEGER), Type.INTEGER, 0, false, 0);
    BodyGenerator body = new BodyGenerator(random, main, functions, 0);
    line(main.text() + " =");
    List<Snippet> terms = new ArrayList<>();
    if (random.allows(CORNER_CASES)) {
      // These come first, because a later term may end the program with a run-time error.
      terms.addAll(new CornerCases(random).calls());
    }
    for (FunctionInfo function : random.allows(CALLS) ? functions : List.<FunctionInfo>of()) {
      for (int calls = random.between(1, 2); calls > 0; calls--) {
        terms.add(body.show(function.result(), body.call(function, 1)));
      }
    }
    terms.add(body.expression(Type.INTEGER, 3));
    writeSum(terms);
  }

  private void writeSum(List<Snippet> terms) {
    for (int i = 0; i < terms.size(); i++) {
      line((i == 0 ? "  " : "  + ") + terms.get(i).text());
    }
  }

  /** Adds a line. A long line is broken where the parentheses are nested least deeply. */
  private void line(String line) {
    int cut = 0;
    int shallowest = Integer.MAX_VALUE;
    for (int at = 0, depth = 0; line.length() > LINE_WIDTH && at < LINE_WIDTH; at++) {
      depth += line.charAt(at) == '(' ? 1 : line.charAt(at) == ')' ? -1 : 0;
      if (at > LINE_WIDTH / 3
          && depth <= shallowest
          && BREAK.matcher(line).region(at - 1, line.length()).lookingAt()) {
        shallowest = depth;
        cut = at;
      }
    }
    text.append(cut == 0 ? line : line.substring(0, cut)).append('\n');
    if (cut > 0) {
      line("     " + line.substring(cut));
    }
  }
}
