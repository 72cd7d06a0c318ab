package petit.compiler.speed;

import java.util.Arrays;

/** Names such as {@code then.1}. Every function uses the same few, so they are made once. */
public final class Numbered {
  private final String prefix;
  private String[] names = new String[0];

  public Numbered(String prefix) {
    this.prefix = prefix;
  }

  public String get(int number) {
    return number < names.length ? names[number] : make(number);
  }

  private String make(int number) {
    int known = names.length;
    names = Arrays.copyOf(names, 2 * number + 1);
    for (int i = known; i < names.length; i++) {
      names[i] = prefix + i;
    }
    return names[number];
  }
}
