package petit.testing;

import com.google.gson.Gson;
import java.util.List;

/** A page in a headless browser. Keys and pointer moves are real ones. */
public abstract class Tab implements AutoCloseable {
  /** The keys that are not characters, with their codes in Windows and in WebDriver. */
  public enum Keystroke {
    TAB("Tab", 9, '\uE004'),
    ENTER("Enter", 13, '\uE007'),
    ESCAPE("Escape", 27, '\uE00C'),
    END("End", 35, '\uE010'),
    LEFT("ArrowLeft", 37, '\uE012'),
    RIGHT("ArrowRight", 39, '\uE014'),
    DOWN("ArrowDown", 40, '\uE015'),
    Y("y", 89, 'y'),
    Z("z", 90, 'z');

    final String label;
    final int code;
    final char webDriverCode;

    Keystroke(String label, int code, char webDriverCode) {
      this.label = label;
      this.code = code;
      this.webDriverCode = webDriverCode;
    }
  }

  public abstract void resize(int width, int height) throws Exception;

  public abstract void open(String address) throws Exception;

  /** Runs a script, waits for it if it gives a promise, and returns its value as text. */
  public abstract String evaluate(String script) throws Exception;

  /** Presses the key of each character. */
  public abstract void type(String text) throws Exception;

  public abstract void press(Keystroke key, boolean withControl) throws Exception;

  public abstract void movePointer(int x, int y) throws Exception;

  /** Presses or releases the mouse's button, where the pointer is. */
  public abstract void setButton(boolean isDown) throws Exception;

  /** Uncaught errors since the last call. */
  public abstract List<String> errors();

  @Override
  public abstract void close();

  public void press(Keystroke key) throws Exception {
    press(key, false);
  }

  public void await(String condition) throws Exception {
    Processes.await(() -> evaluate(condition).equals("true"));
  }

  /** The text or the value of each element that matches, with that between them. */
  public String text(String selector, String separator) throws Exception {
    return evaluate(
        "[...document.querySelectorAll(%s)].map(it => it.tagName === 'TEXTAREA' ? it.value : it.textContent).join(%s)"
            .formatted(quote(selector), quote(separator)));
  }

  public void click(String selector) throws Exception {
    pointAt(selector);
    setButton(true);
    setButton(false);
  }

  public void pointAt(String selector) throws Exception {
    String[] place =
        evaluate(
                """
       { const it = document.querySelector(%s); it.scrollIntoView({block: "nearest"});
         const box = it.getBoundingClientRect(); `${box.x + Math.min(box.width / 2, 30) | 0} ${box.y + box.height / 2 | 0}` }"""
                    .formatted(quote(selector)))
            .split(" ", -1);
    movePointer(Integer.parseInt(place[0]), Integer.parseInt(place[1]));
  }

  public static String quote(String text) {
    return new Gson().toJson(text);
  }
}
