package petit.teavm.playground;

import java.nio.file.Path;
import petit.testing.Browser;
import petit.testing.Tab;

class EditingInChromiumIT extends EditingTests {
  @Override
  Tab start(Path profile) throws Exception {
    return new Browser(profile);
  }
}
