package org.qbanodes.workflows;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The dialogs of saved workflows: the templates, and those of earlier releases. */
class SavedClicksIT extends ClickTest {
  @TestFactory
  Stream<DynamicTest> aTemplateOpensReadyToExecute() throws IOException {
    return Definition.selected().stream()
        .filter(Definition::isTemplate)
        .map(
            template ->
                dynamicTest(
                    template.name(),
                    () -> {
                      Path folder = unpack(template.archive()).resolve(template.name());
                      Canvas.saved(editor(), template, folder)
                          .checkReadyToExecute()
                          .confirmEachDialog();
                    }));
  }

  /** Some of these have a reader that does not know its columns yet, which must not lose them. */
  @TestFactory
  Stream<DynamicTest> okChangesNoSettingOfFormat1() throws IOException {
    return FileTrees.files(Fixture.FORMAT_1).stream()
        .map(archive -> archive.getFileName().toString().replace(".knwf", ""))
        .filter(Definition::selects)
        .map(
            name ->
                dynamicTest(
                    name,
                    () -> {
                      Path unpacked = unpack(Fixture.FORMAT_1.resolve(name + ".knwf"));
                      Definition saved = Definition.read(Fixture.definitionIn(unpacked, name));
                      Canvas.saved(editor(), saved, unpacked.resolve(name))
                          .pressOkInEachDialog(form -> {});
                    }));
  }

  private static Path unpack(Path archive) throws IOException {
    Path folder = Files.createTempDirectory(editor().work, "saved");
    FileTrees.unzip(archive, folder);
    return folder;
  }
}
