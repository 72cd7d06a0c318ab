package petit.teavm.playground;

import java.nio.file.Path;
import petit.testing.Firefox;
import petit.testing.Tab;

class EditingInFirefoxIT extends EditingTests {
  @Override
  Tab start(Path profile) throws Exception {
    return new Firefox(profile);
  }
}
