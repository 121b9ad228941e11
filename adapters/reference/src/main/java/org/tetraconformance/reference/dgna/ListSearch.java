package org.tetraconformance.reference.dgna;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Group;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** As much of SS-LSC as H.4.3.10 needs: a call to such a number goes to its first attendant. */
final class ListSearch implements SwmiService {
  private final Map<Tsi, Set<Tsi>> attendants = new HashMap<>();

  ListSearch(Swmi swmi) {
    for (Group group : swmi.directory().groups()) {
      if (group.settings().flag("dgna_list_search", false)) {
        attendants.put(group.gtsi(), group.members());
        swmi.directory().delete(group.gtsi());
      }
    }
  }

  @Override
  public void setUp(Stage stage, Call call) {
    Set<Tsi> list = attendants.get(call.called());
    if (list != null) {
      list.stream().findFirst().ifPresent(call::divert);
    }
  }
}
