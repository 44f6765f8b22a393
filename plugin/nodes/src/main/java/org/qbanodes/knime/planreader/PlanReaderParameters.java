package org.qbanodes.knime.planreader;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.Checks;
import org.qbanodes.common.input.InputException;
import org.qbanodes.knime.file.WorkflowFiles;
import org.qbanodes.knime.webui.FileField;

@LoadDefaultsForAbsentFields
final class PlanReaderParameters implements NodeParameters {

  @Persistor(FileField.StoredSource.class)
  FileField.Source file = new FileField.Source();

  Section read() {
    String name = file.path;
    if (name.isBlank()) {
      throw new InputException("No plan file is chosen. Name one in the dialog.");
    }
    Path path = WorkflowFiles.resolve(name);
    if (!Files.isRegularFile(path)) {
      throw new InputException(
          "There is no file '" + name + "'. A relative path starts in the workflow's folder.");
    }
    try {
      Checks.require(
          Files.size(path) <= Documents.MAX_CHARACTERS,
          "The plan's size in bytes",
          Files.size(path),
          "at most 128 MiB");
      return Documents.parse(Files.readString(path));
    } catch (CharacterCodingException e) {
      throw new InputException("'" + name + "' is not in UTF-8. Save it in that encoding.", e);
    } catch (IOException e) {
      throw new InputException("'" + name + "' cannot be read: " + e, e);
    }
  }
}
