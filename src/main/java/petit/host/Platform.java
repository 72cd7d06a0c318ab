package petit.host;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What differs between the systems on which petitc runs. */
public enum Platform {
  LINUX,
  MACOS,
  WINDOWS,
  OTHER;

  public static final Platform CURRENT = named(System.getProperty("os.name", ""));

  private static final List<String> MANAGERS = List.of("apt", "dnf", "pacman", "brew");

  private static final List<String> INSTALL =
      List.of("sudo apt install ", "sudo dnf install ", "sudo pacman -S ", "brew install ");

  /**
   * A tool or library, and its package for each of the managers. A dash means that there is none.
   */
  private static final String PACKAGES =
      """
      f?lex           flex          flex          flex        flex
      bison           bison         bison         bison       bison
      yacc            bison         byacc         bison       bison
      byacc           byacc         byacc         byacc       byacc
      make            make          make          make        -
      cmake           cmake         cmake         cmake       cmake
      g?cc            gcc           gcc           gcc         -
      [cg]\\+\\+        g++           gcc-c++       gcc         -
      clang(\\+\\+)?    clang         clang         clang       llvm
      bwrap           bubblewrap    bubblewrap    bubblewrap  -
      -lfl            libfl-dev     libfl-static  flex        -
      -ll             libfl-dev     libfl-static  -           -
      -ly             libbison-dev  bison-devel   bison       -
      """;

  private static final String IN_XCODE = "f?lex|bison|yacc|make|g?cc|clang|(?:c|g|clang)\\+\\+";

  static Platform named(String system) {
    return system.equals("Linux")
        ? LINUX
        : system.startsWith("Mac") ? MACOS : system.startsWith("Windows") ? WINDOWS : OTHER;
  }

  /** Windows ignores case in the names of variables, and usually writes {@code Path}. */
  Map<String, String> variables(Map<String, String> environment) {
    if (this != WINDOWS) {
      return environment;
    }
    Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.putAll(environment);
    return anyCase;
  }

  /** The other signals of a crash have the same numbers everywhere. */
  public int numberOfSigbus() {
    return this == MACOS ? 10 : 7;
  }

  public void requireShell() {
    if (this == WINDOWS) {
      throw Failure.environment(
          "this command needs sh and the course's tools, which Windows lacks; use WSL\n"
              + "Install it with `wsl --install`, and use petitc's archive for Linux there.");
    }
  }

  /**
   * The command that installs a tool or a library, with the first package manager on the PATH; or
   * else null. On macOS only brew counts, since its {@code apt} is a tool of Java's.
   */
  public @Nullable String commandToInstall(String tool, List<File> path) {
    if (this == MACOS && tool.matches(IN_XCODE)) {
      return "xcode-select --install";
    }
    int manager =
        path.stream()
            .flatMap(folder -> MANAGERS.stream().filter(it -> new File(folder, it).isFile()))
            .filter(it -> it.equals("brew") == (this == MACOS))
            .map(MANAGERS::indexOf)
            .findFirst()
            .orElse(-1);
    return PACKAGES
        .lines()
        .map(row -> row.split(" +", -1))
        .filter(row -> manager >= 0 && tool.matches(row[0]) && !row[manager + 1].equals("-"))
        .map(row -> INSTALL.get(manager) + row[manager + 1])
        .findFirst()
        .orElse(null);
  }

  /** What may keep bubblewrap from working, for its error message; or the empty string. */
  public String adviceOnSandbox(String error) {
    if (this != LINUX) {
      return "The sandbox needs Linux. Mark in a virtual machine, or in Docker with --privileged.";
    } else if (error.matches("(?s).*(?:RTM_NEW|setting up uid map).*")) {
      return "On Ubuntu 24.04 and later, AppArmor refuses bubblewrap with this message. To allow it until the next restart:\n"
          + "  sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0";
    } else if (error.matches("(?s).*(?:namespace|mount|pivot_root|slave).*")) {
      return "The sandbox needs user namespaces and mounts. Docker forbids them, unless you start it with --privileged.\n"
          + "Outside a container, check that `sysctl user.max_user_namespaces` is above 0.";
    }
    return "";
  }
}
