package petit.benchmark;

import java.util.Locale;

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
}
