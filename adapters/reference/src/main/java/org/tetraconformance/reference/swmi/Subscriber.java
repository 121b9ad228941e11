package org.tetraconformance.reference.swmi;

import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Mni;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Setup;
import org.tetraconformance.api.Tsi;

/** A user that the SwMI knows of: its own, a visitor, or one behind a peer. */
public final class Subscriber {
  private final Setup.Subscriber profile;
  private final Mni network;
  private Mni location;
  private boolean registered;
  private boolean inCoverage = true;
  private int cell;

  Subscriber(Setup.Subscriber profile, Mni network) {
    this.profile = profile;
    this.network = network;
    location = profile.location();
    registered = profile.registered();
    cell = profile.settings().integer("cell", 1);
  }

  public Tsi itsi() {
    return profile.itsi();
  }

  /** Whether a service is provided to this user. */
  public boolean has(Service service) {
    return profile.services().contains(service.name());
  }

  public Fields settings() {
    return profile.settings();
  }

  /** Whether this SwMI is its home. */
  public boolean isOwn() {
    return itsi().mni().equals(network);
  }

  /** The SwMI in which it is, or last was, registered. */
  public Mni location() {
    return location;
  }

  public boolean isHere() {
    return location.equals(network);
  }

  /** Whether it is here, registered and in coverage. */
  public boolean isReachable() {
    return isHere() && registered && inCoverage;
  }

  public int cell() {
    return cell;
  }

  void registerIn(Mni swmi) {
    location = swmi;
    registered = true;
    inCoverage = true;
  }

  void deregister() {
    registered = false;
  }

  void setInCoverage(boolean inCoverage) {
    this.inCoverage = inCoverage;
  }

  void roamTo(int newCell) {
    cell = newCell;
  }
}
