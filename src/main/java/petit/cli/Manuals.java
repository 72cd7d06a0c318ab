package petit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import petit.files.Folders;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.codegen.docgen.manpage.ManPageGenerator;

/**
 * Run by the build. It uses picocli to write the source of the man pages and the shell completion.
 */
public final class Manuals {
  /** Replaces picocli's entry point, and calls picocli's function for the right command. */
  private static final String COMPLETION_ENTRY =
      """

      # The functions above know only `--emit tokens`, so `--emit=tokens` is put to them that way.
      function _complete_petitc_line() {
        # Only the first word names a command: the `build` of `--out-dir build` does not.
        local completer="_picocli_petitc_${COMP_WORDS[1]}"
        if [ "$COMP_CWORD" -lt 2 ] || ! typeset -f "$completer" > /dev/null; then
          completer=_picocli_petitc
        fi

        local typed="${COMP_LINE:0:$COMP_POINT}" prefix=""
        typed="${typed##*[[:space:]]}"
        if [[ "$typed" == --*=* ]]; then
          # Bash splits words at `=` unless told not to. A whole word needs a whole replacement.
          if [[ "${COMP_WORDS[COMP_CWORD]}" == --*=* ]]; then prefix="${typed%%=*}="; fi
          local -a COMP_WORDS
          COMP_WORDS=(petitc "${typed%%=*}" "${typed#*=}")
          local COMP_CWORD=2
        fi

        COMPREPLY=()
        "$completer"
        if [ "${#COMPREPLY[@]}" -gt 0 ]; then
          COMPREPLY=("${COMPREPLY[@]/#/$prefix}")
        elif [ -n "$BASH_VERSION" ]; then
          compopt -o default # The functions above turn off the names of files.
        fi
      }
      complete -F _complete_petitc_line -o default petitc petitc.sh petitc.bash
      """;

  private Manuals() {}

  /** The argument is the folder to write in. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    CommandLine all = Commands.all();
    all.getCommandSpec().version(Commands.version());
    ManPageGenerator.generateManPage(
        folder.toFile(), null, new boolean[0], true, all.getCommandSpec());
    for (Path page : Folders.children(folder)) {
      if (page.toString().endsWith(".adoc")) {
        // picocli leaves a comma after an option that has no long name, and joins synopsis lines.
        String text = Files.readString(page).replaceAll("(?m)^(\\*-\\w\\*),( _| (?=::))", "$1$2");
        Files.writeString(
            page, text.replace(" ::", "::").replaceAll("\n +(petitc COMMAND)", " +\n$1"));
      }
    }
    Files.writeString(folder.resolve("petitc.bash"), completion());
  }

  static String completion() {
    return AutoComplete.bash("petitc", Commands.all()) + COMPLETION_ENTRY;
  }
}
