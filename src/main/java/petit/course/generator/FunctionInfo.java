package petit.course.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import petit.compiler.ast.Type;

/**
 * What callers need to know about a generated function.
 *
 * @param names the names of its parameters
 * @param types the types of its parameters
 * @param fuel the largest first argument that it may be given, or 0 if it is not recursive. A
 *     recursive function counts that argument down to 0, which is why every program ends.
 * @param pure whether it never calls a built-in
 * @param cost an upper bound on the number of calls that one call to it causes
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

  /** The first argument of a recursive call. */
  Snippet lessFuel() {
    return Snippet.of(names.get(0)).minusOne();
  }

  String text() {
    return IntStream.range(0, names.size())
        .mapToObj(i -> types.get(i) + " " + names.get(i))
        .collect(joining(", ", name + "(", ")"));
  }
}
