package org.tetraconformance.reference.cr;

import java.util.List;
import org.tetraconformance.api.Fields;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** Area Selection for individual calls: none is set up to a user outside the area (5.6.1). */
final class AreaSelection implements SwmiService {
  private final Swmi swmi;

  AreaSelection(Swmi swmi) {
    this.swmi = swmi;
  }

  @Override
  public void setUp(Stage stage, Call call) {
    if (stage == Stage.INCOMING_BARRING && swmi.environment().supports("CR.area_selection")) {
      List<Integer> cells = cells(call.request().elements().integer("area_selection", 0));
      swmi.directory()
          .subscriber(call.called())
          .filter(user -> user.isReachable() && !cells.isEmpty() && !cells.contains(user.cell()))
          .ifPresent(outside -> call.release(Cause.SUPPLEMENTARY_SERVICE));
    }
  }

  private List<Integer> cells(int area) {
    return swmi.environment().setup().settings().list("selected_areas", Fields.class).stream()
        .filter(member -> member.integer("area") == area)
        .map(member -> member.integer("cell"))
        .toList();
  }
}
