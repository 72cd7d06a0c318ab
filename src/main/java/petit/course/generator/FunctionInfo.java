package petit.course.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import petit.compiler.ast.Type;

/**
 * What callers need to know of a generated function.
 *
 * @param fuel the largest first argument that it may be given, or 0 if it is not recursive. A
 *     recursive function counts that argument down to 0, which is why every program ends.
 * @param pure whether it stays clear of the built-ins
 * @param cost a bound on the calls that one call of it leads to
 */
record FunctionInfo(
    String name,
    List<String> names,
    List<Type> types,
    Type result,
    int fuel,
    boolean pure,
    long cost) {

  FunctionInfo withCost(long calls) {
    return new FunctionInfo(name, names, types, result, fuel, pure, calls);
  }

  String text() {
    return IntStream.range(0, names.size())
        .mapToObj(i -> types.get(i) + " " + names.get(i))
        .collect(joining(", ", name + "(", ")"));
  }
}
