package org.knime.core.data.time.localdatetime;

import java.time.LocalDateTime;
import org.knime.core.data.DataValue;

public interface LocalDateTimeValue extends DataValue {
  LocalDateTime getLocalDateTime();
}
