package petit.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;

/** Types into a file of 1,000 functions, and times each key until its diagnostics have arrived. */
final class TypingLatency {
  /** Most of its beginnings leave a syntax error, or a name that is not declared. */
  private static final String TYPED = "function7(a, 2) * if b then 1 else (a - b) + ";

  private static final int ROUNDS = 10;
  private static final int WARM_UP_ROUNDS = 2;

  private final OutputStream toServer;
  private final InputStream fromServer;

  private TypingLatency(Process server) {
    toServer = server.getOutputStream();
    fromServer = new BufferedInputStream(server.getInputStream());
  }

  static void run() throws Exception {
    String text = LargeProgram.inPetit(1000);
    Files.writeString(Benchmarks.FOLDER.resolve("typed.pt"), text);
    double check =
        TimedCommand.medians(11, Benchmarks.job("check", Benchmarks.PETITC, "--check typed.pt"))[0];
    Process server = new ProcessBuilder(Benchmarks.PETITC.toString(), "lsp").start();
    try {
      double[] times = new TypingLatency(server).type(text);
      Arrays.sort(times);
      print("median", times[times.length / 2], check);
      print("99th percentile", times[times.length * 99 / 100], check);
    } finally {
      server.destroy();
    }
  }

  private static void print(String which, double time, double check) {
    System.out.printf(
        Locale.ROOT,
        "| a key to its diagnostics, %s | %.1f ms | `petitc --check`, %.0f ms | %.2f |%n",
        which,
        time,
        check,
        time / check);
  }

  private double[] type(String text) throws IOException {
    exchange("'id':1,'method':'initialize','params':{'capabilities':{}}");
    exchange(
        "'method':'textDocument/didOpen','params':{'textDocument':{'uri':'a:b','languageId':'petit','version':0,'text':'%s'}}"
            .formatted(text.replace("\n", "\\n")));
    double[] times = new double[ROUNDS * TYPED.length()];
    String[] lines = text.split("\n", -1);
    String answer = "";
    for (int key = 0; key < times.length; key++) {
      int line = 500 + key / TYPED.length();
      int column = "function500(integer a, integer b) = ".length() + key % TYPED.length();
      lines[line] =
          new StringBuilder(lines[line])
              .insert(column, TYPED.charAt(key % TYPED.length()))
              .toString();
      String whole = String.join("\\n", lines);
      long start = System.nanoTime();
      answer =
          exchange(
              "'method':'textDocument/didChange','params':{'textDocument':{'uri':'a:b','version':%d},'contentChanges':[{'text':'%s'}]}"
                  .formatted(key + 1, whole));
      times[key] = (System.nanoTime() - start) / 1e6;
    }
    if (!answer.contains("\"diagnostics\":[]")) {
      throw new IllegalStateException("the finished text has errors: " + answer);
    }
    return Arrays.copyOfRange(times, WARM_UP_ROUNDS * TYPED.length(), times.length);
  }

  private String exchange(String fields) throws IOException {
    String body = ("{'jsonrpc':'2.0'," + fields + "}").replace('\'', '"');
    toServer.write(("Content-Length: " + body.length() + "\r\n\r\n" + body).getBytes(UTF_8));
    toServer.flush();
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = fromServer.read();
      if (next < 0) {
        throw new EOFException("the server has ended");
      }
      header.append((char) next);
    }
    return new String(
        fromServer.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))), UTF_8);
  }
}
