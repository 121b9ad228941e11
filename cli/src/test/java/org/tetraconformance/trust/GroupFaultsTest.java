package org.tetraconformance.trust;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tetraconformance.codec.Signal;

/** Faults that real base stations have had in group calls fail a test that names the cause. */
class GroupFaultsTest {
  private static final String GRANT = "transmission_grant";
  private static final int G1 = 100;
  private static final int G3 = 102;

  @Test
  void theEndOfSpeechForbidsRequests() {
    WireFault.setting("GC-SWMI-BV-048", "D-TX CEASED", "transmission_request_permission", 1)
        .failsSaying("D-TX CEASED", "transmission_request_permission");
  }

  @Test
  void theGrantGoesToTheGroupAddress() {
    WireFault.rewriting(
            "GC-SWMI-BV-031",
            (message, signal) ->
                List.of(isGrant(signal, 0) ? message.withAddress(G1).withGroup(true) : message))
        .failsSaying("D-TX GRANTED at B", "D-TX GRANTED at G1");
  }

  @Test
  void theGroupIsToldThatItIsGranted() {
    WireFault.setting("GC-SWMI-BV-031", "D-TX GRANTED", GRANT, 0)
        .failsSaying("G1 received D-TX GRANTED", GRANT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GC-SWMI-BV-037", "GC-SWMI-BV-040"})
  void anOrdinaryDemandDisplacesTheTalker(String test) {
    WireFault.setting(test, "D-TX GRANTED", GRANT, 0).failsSaying("B received D-TX GRANTED", GRANT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GC-SWMI-BV-037", "GC-SWMI-BV-040"})
  void aDemandDuringSpeechGetsNoAnswer(String test) {
    WireFault.dropping(test, signal -> isGrant(signal, 1) || isGrant(signal, 2))
        .failsSaying("waited", "D-TX GRANTED at B");
  }

  @Test
  void theGroupHangsWhenItsTalkerVanishes() {
    WireFault.dropping(
            "GC-SWMI-TI-010", signal -> Set.of("D-TX CEASED", "D-RELEASE").contains(signal.name()))
        .failsSaying("waited", "D-TX CEASED", "D-RELEASE", "G1");
  }

  @Test
  void theCallerDoesNotOwnItsCall() {
    WireFault.setting("GC-SWMI-BV-007", "D-CONNECT", "call_ownership", 0)
        .failsSaying("D-CONNECT", "call_ownership");
  }

  @Test
  void theOwnersClearingReleasesNothing() {
    WireFault.dropping("GC-SWMI-BV-075", signal -> signal.name().equals("D-RELEASE"))
        .failsSaying("waited", "D-RELEASE at G1");
  }

  @Test
  void everyCauseIsTimerExpiry() {
    WireFault.setting("GC-SWMI-BV-075", "D-RELEASE", "disconnect_cause", 13)
        .failsSaying("D-RELEASE", "disconnect_cause");
  }

  @Test
  void oneOfSeveralCallsIsNotAnnounced() {
    WireFault.rewriting(
            "LE-SWMI-TI-002",
            (message, signal) ->
                signal.fields().has("notification_indicator")
                        && Objects.equals(message.address(), G3)
                    ? List.of()
                    : List.of(message))
        .failsSaying("waited", "D-SETUP at G3");
  }

  @Test
  void anIndicationHasAStaleFloor() {
    WireFault.setting("LE-SWMI-BV-003", "D-SETUP", GRANT, 3).failsSaying("D-SETUP", GRANT);
  }

  @Test
  void anEmergencyCallFromAnotherNetworkLosesItsPriority() {
    WireFault.setting("GC-SWMI-BV-096", "D-SETUP", "call_priority", 0)
        .failsSaying("D-SETUP", "call_priority");
  }

  @Test
  void aCallThatFindsNoChannelGetsNoAnswer() {
    WireFault.dropping(
            "GC-SWMI-BV-086",
            signal -> signal.name().equals("D-RELEASE") || signal.fields().has("call_status"))
        .failsSaying("waited", "D-RELEASE", "at G");
  }

  private static boolean isGrant(Signal signal, int grant) {
    return signal.name().equals("D-TX GRANTED") && signal.fields().integer(GRANT) == grant;
  }
}
