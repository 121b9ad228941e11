package org.tetraconformance.reference.swmi;

import java.util.List;
import java.util.Set;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;

/**
 * A group, controlled by the SwMI of its MNI.
 *
 * @param members those attached; services may change the set
 * @param services the keys of the services provided to it
 */
public record Group(Tsi gtsi, Set<Tsi> members, List<String> services, Fields settings) {
  public boolean has(Service service) {
    return services.contains(service.name());
  }
}
