package petit.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.IntStream;

/** A chain of one-line functions, each with an {@code if}, a call and some arithmetic. */
final class LargeProgram {
  private LargeProgram() {}

  static String inPetit(int functions) {
    return chain(
        functions,
        "function0(integer a, integer b) = a + b\n",
        "function%1$d(integer a, integer b) = if a then function%2$d(a - 1, b + %3$d) * 3 + b / 7 else (b - %3$d) * (a + %4$d)\n",
        "main(integer i) = write(function%d(9, 5))\n");
  }

  static String inC(int functions) {
    return chain(
        functions,
        "int printf(const char *, ...);\nint function0(int a, int b) { return a + b; }\n",
        "int function%1$d(int a, int b) { return a ? function%2$d(a - 1, b + %3$d) * 3 + b / 7 : (b - %3$d) * (a + %4$d); }\n",
        "int main(void) { printf(\"%%d\\n\", function%d(9, 5)); return 0; }\n");
  }

  private static String chain(int functions, String first, String link, String last) {
    StringBuilder text = new StringBuilder(first);
    for (int i = 1; i < functions; i++) {
      text.append(String.format(Locale.ROOT, link, i, i - 1, i % 1000, i % 97));
    }
    return text.append(String.format(Locale.ROOT, last, functions - 1)).toString();
  }

  /** Each function calls the one before it, and a loop calls the last one 60,000 times. */
  static String chainInPetit(int length) {
    return "f0(integer a) = a\n"
        + links(
            length,
            "f%1$d(integer a) = if a then f%2$d(a * 3 + %1$d) / 2 + f0(a) else write(%1$d)\n")
        + ("loop(integer n, integer s) = if n then loop(n - 1, s + f"
            + (length - 1)
            + "(n)) else s\n")
        + "main(integer i) = write(loop(60000, read(0)))\n";
  }

  static String chainInC(int length) {
    return "#include <stdio.h>\nint show(int n) { printf(\"%d\\n\", n); return 0; }\nint f0(int a) { return a; }\n"
        + links(
            length,
            "int f%1$d(int a) { return a ? f%2$d(a * 3 + %1$d) / 2 + f0(a) : show(%1$d); }\n")
        + ("int loop(int n, int s) { return n ? loop(n - 1, s + f" + (length - 1) + "(n)) : s; }\n")
        + "int main(void) { int n = 0; if (scanf(\"%d\", &n) < 0) n = 0; return show(loop(60000, n)); }\n";
  }

  private static String links(int length, String format) {
    return IntStream.range(1, length)
        .mapToObj(i -> String.format(Locale.ROOT, format, i, i - 1))
        .collect(joining());
  }
}
