package org.qbanodes.bias.correction;

import java.util.List;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.table.StratifiedTable;

/** The data that some of a step's parameters were drawn from. It holds no row about a person. */
public interface Evidence {
  /** Whether the parameter with this key comes from it. */
  boolean gives(String key);

  /** Where the parameters came from, in whole sentences that a paper's methods can hold. */
  String inMethods();

  /** What may mislead in the evidence itself, or in carrying it to this table. */
  List<Notice> warnings(StratifiedTable table);
}
