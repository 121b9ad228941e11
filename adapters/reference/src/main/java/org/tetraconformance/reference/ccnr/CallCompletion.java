package org.tetraconformance.reference.ccnr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Fields;
import org.tetraconformance.api.Service;
import org.tetraconformance.api.Tsi;
import org.tetraconformance.codec.Part;
import org.tetraconformance.reference.core.Cause;
import org.tetraconformance.reference.core.Elements;
import org.tetraconformance.reference.core.Environment;
import org.tetraconformance.reference.core.Timer;
import org.tetraconformance.reference.retention.CallRetention;
import org.tetraconformance.reference.retention.Failure;
import org.tetraconformance.reference.retention.RetainedCall;
import org.tetraconformance.reference.swmi.Call;
import org.tetraconformance.reference.swmi.CallState;
import org.tetraconformance.reference.swmi.Leg;
import org.tetraconformance.reference.swmi.Move;
import org.tetraconformance.reference.swmi.Received;
import org.tetraconformance.reference.swmi.Stage;
import org.tetraconformance.reference.swmi.Subscriber;
import org.tetraconformance.reference.swmi.Swmi;
import org.tetraconformance.reference.swmi.SwmiService;

/** The SwMI's queue of requests: it watches user B, recalls user A, and makes the call. */
public final class CallCompletion implements SwmiService {
  private static final String CALLED = "called_party";
  private static final String SERVICE = "basic_service_information";

  private static final class Request {
    final Subscriber userA;
    final Subscriber userB;
    final Fields setup;
    final Timer idleGuard;
    final Timer recall;
    boolean activitySeen;
    boolean guardOver;

    Request(Subscriber userA, Subscriber userB, Fields setup, Environment environment) {
      this.userA = userA;
      this.userB = userB;
      this.setup = setup;
      idleGuard = environment.timer();
      recall = environment.timer();
    }

    /** How the flows name it. */
    Fields label() {
      return Elements.pick(setup, SERVICE).with(CALLED, userB.itsi());
    }
  }

  private final Swmi swmi;
  private final Environment environment;
  private final List<Request> queue = new ArrayList<>();

  public CallCompletion(Swmi swmi) {
    this.swmi = swmi;
    environment = swmi.environment();
  }

  @Override
  public boolean receive(Received received) {
    Subscriber user = received.user();
    Fields label = received.fields();
    if (user != null && received.name().equals("REQUEST")) {
      Optional<Request> request = admit(user, label);
      request.ifPresent(this::enqueue);
      received.reply(
          Part.of(
              "CCNR",
              "REQUEST ACK",
              Elements.pick(label, CALLED)
                  .with("result", request.isPresent() ? "accepted" : "rejected")));
    } else if (user != null && received.name().equals("RECALL ACCEPT")) {
      requestsOf(user)
          .filter(request -> request.recall.isRunning() && request.label().equals(label))
          .findFirst()
          .ifPresent(this::complete);
    } else {
      return false;
    }
    return true;
  }

  @Override
  public void setUp(Stage stage, Call call) {
    noteActivity(call.calling());
  }

  @Override
  public void connected(Call call) {
    noteActivity(call.called());
  }

  @Override
  public void releasing(Call call, Cause cause, @Nullable Leg by) {
    for (Request request : queue) {
      Tsi userB = request.userB.itsi();
      if (request.activitySeen
          && (userB.equals(call.calling())
              || userB.equals(call.called())
              || call.occupies(request.userB))) {
        request.guardOver = false;
        request.idleGuard.start(
            time("CCNR.idle_guard_time"),
            () -> {
              request.guardOver = true;
              serve();
            });
      }
    }
  }

  @Override
  public void released(Call call, Cause cause) {
    serve();
  }

  @Override
  public void moved(Subscriber user, Move move) {
    serve();
  }

  private Optional<Request> admit(Subscriber user, Fields label) {
    boolean served = user.has(Service.CCNR) || !environment.supports("CCNR.subscription");
    if (!served || requestsOf(user).count() >= environment.pixit().number("CCNR.queue_length")) {
      return Optional.empty();
    }
    // A call that rang anywhere else, such as at a dispatcher, says nothing about user B.
    return CallRetention.in(swmi)
        .of(user.itsi())
        .filter(retained -> retained.failure() == Failure.NO_REPLY)
        .map(RetainedCall::call)
        .filter(
            call ->
                call.state() == CallState.RELEASED && call.called().equals(call.request().called()))
        .flatMap(
            call ->
                swmi.directory()
                    .subscriber(call.called())
                    .filter(Subscriber::isHere)
                    .map(userB -> new Request(user, userB, call.request().elements(), environment)))
        .filter(request -> request.label().equals(label));
  }

  private void enqueue(Request request) {
    if (requestsOf(request.userA).noneMatch(queued -> queued.label().equals(request.label()))) {
      queue.add(request);
      environment.after(time("CCNR.service_duration"), () -> drop(request));
    }
  }

  private void noteActivity(Tsi user) {
    queue.stream()
        .filter(request -> request.userB.itsi().equals(user))
        .forEach(request -> request.activitySeen = true);
  }

  /** Recalls for each request that is due. One that user A cannot take stays suspended. */
  private void serve() {
    for (Request request : List.copyOf(queue)) {
      boolean due = request.guardOver && !swmi.calls().isBusy(request.userB);
      boolean suspended =
          swmi.calls().isBusy(request.userA)
              || requestsOf(request.userA).anyMatch(any -> any.recall.isRunning());
      if (due
          && !suspended
          && swmi.tell(request.userA.itsi(), Part.of("CCNR", "RECALL", request.label()))) {
        request.recall.start(time("CCNR.recall_time"), () -> drop(request));
      }
    }
  }

  private void complete(Request request) {
    queue.remove(request);
    swmi.calls().start(request.userA.itsi(), request.userB.itsi(), request.setup);
  }

  private void drop(Request request) {
    queue.remove(request);
    serve();
  }

  private Stream<Request> requestsOf(Subscriber user) {
    return queue.stream().filter(request -> request.userA.equals(user));
  }

  private long time(String name) {
    return environment.pixit().number(name);
  }
}
