package org.tetraconformance.stepdefs.run;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.tetraconformance.api.Adapter;
import org.tetraconformance.api.Hello;
import org.tetraconformance.api.LinkException;
import org.tetraconformance.stepdefs.engine.Tester;
import org.tetraconformance.support.BadInputException;

/** The adapters of a run. It opens them as tests need them, and gives up on a dead IUT. */
public final class Connections implements AutoCloseable {
  private static final int MAX_ATTEMPTS = 3;

  /** Gives a restarting IUT time to listen again. */
  private static final long PAUSE_MILLIS = 700;

  private final Supplier<Adapter> opener;
  private final Deque<Adapter> idle = new ArrayDeque<>();
  private final Set<Adapter> open = Collections.newSetFromMap(new IdentityHashMap<>());
  private int failures;
  private String lastFailure = "";
  private boolean closed;

  public Connections(Supplier<Adapter> opener) {
    this.opener = opener;
  }

  /**
   * Opens the first connection, with one attempt only, so that a wrong address is told at once.
   *
   * @throws LinkException if the IUT cannot be reached
   */
  public Hello connect() {
    Adapter adapter = opened();
    release(adapter, Tester.Link.SOUND, "");
    return adapter.hello();
  }

  /**
   * Lends a connection to one test.
   *
   * @throws LinkException once too many attempts in a row have failed
   */
  Adapter take() {
    while (true) {
      synchronized (this) {
        if (!idle.isEmpty()) {
          return idle.pop();
        }
        if (closed || failures >= MAX_ATTEMPTS) {
          throw new LinkException("no link after " + MAX_ATTEMPTS + " attempts: " + lastFailure);
        }
      }
      try {
        return opened();
      } catch (LinkException | BadInputException e) {
        if (failed(String.valueOf(e.getMessage())) < MAX_ATTEMPTS) {
          pause(PAUSE_MILLIS);
        }
      }
    }
  }

  /** Takes a connection back, and closes it if the test found it broken. */
  void release(Adapter adapter, Tester.Link link, String reason) {
    synchronized (this) {
      if (link == Tester.Link.BROKE_IN_RESET) {
        failed(reason);
      } else {
        failures = 0;
      }
      if (link == Tester.Link.SOUND && !closed) {
        idle.push(adapter);
        return;
      }
      open.remove(adapter);
    }
    closeQuietly(adapter);
  }

  /** Closes every connection, also those in use. */
  @Override
  public void close() {
    List<Adapter> all;
    synchronized (this) {
      closed = true;
      idle.clear();
      all = List.copyOf(open);
    }
    all.forEach(Connections::closeQuietly);
  }

  static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Adapter opened() {
    Adapter adapter;
    try {
      adapter = opener.get();
      adapter.hello();
    } catch (LinkException | BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new LinkException("the adapter could not be opened: " + e, e);
    }
    synchronized (this) {
      if (!closed) {
        open.add(adapter);
        return adapter;
      }
    }
    closeQuietly(adapter);
    throw new LinkException("the run has ended");
  }

  private synchronized int failed(String reason) {
    lastFailure = reason;
    return ++failures;
  }

  private static void closeQuietly(Adapter adapter) {
    try {
      adapter.close();
    } catch (RuntimeException e) {
      // The verdicts are given, and the other connections must still be closed.
    }
  }
}
