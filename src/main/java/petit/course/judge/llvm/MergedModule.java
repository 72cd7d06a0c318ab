package petit.course.judge.llvm;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Several LLVM modules merged into one. The number of command-line arguments chooses which module's
 * {@code main} runs.
 *
 * <p>Each module's own globals get a prefix, and equal declarations are written once. Only simple
 * modules are accepted, for which merging cannot hide a fault or add one.
 */
public final class MergedModule {
  private static final int MAX_LENGTH = 1 << 20;

  private static final Pattern STRING_OR_COMMENT = Pattern.compile("\"[^\"]*\"|;.*");
  private static final Pattern GLOBAL = Pattern.compile("\"[^\"]*\"|;.*|@([\\w.]+)");
  private static final Pattern NOT_MERGEABLE =
      Pattern.compile("[#!$\"]|@(?![A-Za-z_.])|\\b(?:asm|weak\\w*|linkonce\\w*|appending|type)\\b");
  private static final Pattern DECLARATION =
      Pattern.compile("declare [^@]*@([\\w.]+) ?\\([^()]*\\)[\\w ]*");
  private static final Pattern HEADER = Pattern.compile("(?:source_filename|target \\w+) ?= ?");
  private static final Pattern MAIN =
      Pattern.compile("define (?:dso_local )?i32 @main ?\\( ?\\).*");

  private final Set<String> headers = new LinkedHashSet<>();
  private final Set<String> declarations = new LinkedHashSet<>();
  private final StringBuilder definitions = new StringBuilder();
  private final StringBuilder choices = new StringBuilder();
  private final StringBuilder calls = new StringBuilder();
  private int size;

  /** The command-line arguments that run the module with this index. */
  public static String arguments(int index) {
    return " x".repeat(index);
  }

  /** Adds a module. Returns false, and adds nothing, if it cannot be merged safely. */
  public boolean add(String ir, boolean hasMain) {
    if (ir.length() > MAX_LENGTH) {
      return false;
    }
    Set<String> ownHeaders = new LinkedHashSet<>();
    Set<String> ownDeclarations = new LinkedHashSet<>();
    Set<String> declared = new HashSet<>();
    StringBuilder rest = new StringBuilder();
    boolean sawMain = false;
    long depth = 0;
    for (String line : ir.split("\n", -1)) {
      String code = STRING_OR_COMMENT.matcher(line).replaceAll("").strip().replaceAll("\\s+", " ");
      Matcher declaration = DECLARATION.matcher(code);
      if (NOT_MERGEABLE.matcher(code).find()) {
        return false;
      } else if (HEADER.matcher(code).matches() && rest.isEmpty() && declared.isEmpty()) {
        ownHeaders.add(line);
      } else if (depth == 0 && declaration.matches() && declared.add(declaration.group(1))) {
        ownDeclarations.add(code);
      } else if (code.contains("declare ")) {
        return false;
      } else if (!code.isEmpty() || line.contains("\"")) {
        rest.append(line).append('\n');
        sawMain |= MAIN.matcher(code).matches();
        depth += code.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
      }
    }
    if (depth != 0 || sawMain != hasMain) {
      return false;
    }
    headers.addAll(ownHeaders);
    declarations.addAll(ownDeclarations);
    append(rest.toString(), declared, hasMain);
    return true;
  }

  private void append(String code, Set<String> declared, boolean hasMain) {
    String name = "module" + ++size;
    Predicate<MatchResult> isOwn = it -> it.group(1) != null && !declared.contains(it.group(1));
    definitions.append(
        GLOBAL.matcher(code).replaceAll(it -> isOwn.test(it) ? "@" + name + ".$1" : "$0"));
    if (hasMain) {
      choices.append(" i32 " + size + ", label %" + name);
      calls.append(
          """
          NAME:
            %NAME.status = call i32 @NAME.main()
            ret i32 %NAME.status
          """
              .replace("NAME", name));
    }
  }

  public String text() {
    return String.join("\n", headers)
        + "\n"
        + (String.join("\n", declarations) + "\n" + definitions)
        + "define i32 @main(i32 %words) {\n"
        + ("  switch i32 %words, label %none [" + choices + " ]\n")
        + (calls + "none:\n  unreachable\n}\n");
  }
}
