package petit.compiler.llvm;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import petit.compiler.ast.Type;
import petit.compiler.optimizer.Caching;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.text.Output;

/**
 * The wrapper of a function that {@link petit.compiler.optimizer.Caching} chose.
 *
 * <p>A module has one table. An entry holds a result, then a key: the function's number and its
 * arguments. A new entry replaces the old one with its hash. Each miss costs the function one unit
 * of credit and each hit earns 16; once the credit is gone, calls go to a copy without a cache.
 */
final class CacheIr {
  private static final int HASH_BITS = 15;
  private static final String TYPE =
      "[" + (1 << HASH_BITS) + " x [" + (Caching.MOST_PARAMETERS + 2) + " x i64]]";

  static final String TABLE = "@petit.cache = weak global " + TYPE + " zeroinitializer";

  private static final String START =
      """
      @_$F.credit = internal global i64 65536
      define internal $T @_$F($ARGUMENTS) {
      entry:
        %credit = load i64, i64* @_$F.credit
        %spent = icmp slt i64 %credit, 0
        br i1 %spent, label %plain, label %look
      plain:
        %uncached = call $T @_$F.0($ARGUMENTS)
        ret $T %uncached
      look:\
      """;

  private static final String HIT_AND_MISS =
      """
      hit:
        %more = add i64 %credit, 16
        store i64 %more, i64* @_$F.credit
        %known = load $T, $T* %result
        ret $T %known
      miss:
        %less = sub i64 %credit, 1
        store i64 %less, i64* @_$F.credit
        %fresh = call $T @_$F.fresh($ARGUMENTS)
        store $T %fresh, $T* %result\
      """;

  private CacheIr() {}

  static void emit(CheckedFunction function, Output out) {
    int last = function.parameterCount();
    StringJoiner arguments = new StringJoiner(", ");
    List<String> lines = new ArrayList<>(List.of(START));
    lines.add("  %key0 = add i64 " + function.declaration().start() + ", 1");
    lines.add("  %hash0 = add i64 %key0, 0");
    for (int i = 1; i <= last; i++) {
      Type type = function.parameterType(i - 1);
      String argument = Ir.type(type) + " %argument" + i;
      arguments.add(argument);
      lines.add(
          "  %key"
              + i
              + (type == Type.INTEGER ? " = zext " : " = bitcast ")
              + argument
              + " to i64");
      lines.add("  %sum" + i + " = add i64 %hash" + (i - 1) + ", %key" + i);
      lines.add("  %hash" + i + " = mul i64 %sum" + i + ", -7046029254386353131");
    }
    String cell =
        " = getelementptr " + TYPE + ", " + TYPE + "* @petit.cache, i64 0, i64 %row, i64 ";
    lines.add("  %row = lshr i64 %hash" + last + ", " + (64 - HASH_BITS));
    lines.add("  %first" + cell + 0);
    lines.add("  %result = bitcast i64* %first to $T*");
    for (int i = 0; i <= last; i++) {
      lines.add("  %cell" + i + cell + (i + 1));
      lines.add("  %old" + i + " = load i64, i64* %cell" + i);
      lines.add("  %same" + i + " = icmp eq i64 %old" + i + ", %key" + i);
      lines.add("  %all" + i + " = and i1 %same" + i + (i == 0 ? ", true" : ", %all" + (i - 1)));
    }
    lines.add("  br i1 %all" + last + ", label %hit, label %miss");
    lines.add(HIT_AND_MISS);
    for (int i = 0; i <= last; i++) {
      lines.add("  store i64 %key" + i + ", i64* %cell" + i);
    }
    lines.add("  ret $T %fresh\n}");
    String.join("\n", lines)
        .replace("$ARGUMENTS", arguments.toString())
        .replace("$T", Ir.type(function.resultType()))
        .replace("$F", function.name())
        .lines()
        .forEach(out::line);
  }
}
