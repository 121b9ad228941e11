package org.tetraconformance.bridge;

import io.netty.channel.AbstractEventLoop;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelPromise;
import io.netty.channel.DefaultChannelPromise;
import io.netty.channel.IoEventLoop;
import io.netty.channel.IoHandle;
import io.netty.channel.IoHandler;
import io.netty.channel.IoHandlerContext;
import io.netty.channel.IoRegistration;
import io.netty.channel.nio.NioIoHandler;
import io.netty.util.concurrent.Future;
import io.netty.util.concurrent.GlobalEventExecutor;
import io.netty.util.concurrent.Promise;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An event loop without a thread: whoever waits for the channel runs it. A run is tens of thousands
 * of short round trips, and a thread of its own would add two hand-overs to each. Netty's {@code
 * ManualIoEventLoop} would do, but it is tied to one thread for life, and an adapter is not.
 */
final class CallerLoop extends AbstractEventLoop implements IoEventLoop {
  private final ReentrantLock turn = new ReentrantLock();
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final Promise<Boolean> termination = GlobalEventExecutor.INSTANCE.newPromise();
  private final IoHandler io = NioIoHandler.newFactory().newHandler(this);
  private volatile @Nullable Thread runner;

  /** Runs the loop on this thread: an action, and then I/O until a condition or the deadline. */
  void run(Runnable action, BooleanSupplier done, Deadline deadline) {
    turn.lock();
    try {
      if (isTerminated()) {
        return;
      }
      runner = Thread.currentThread();
      action.run();
      runTasks();
      boolean inTime = true;
      while (inTime && !done.getAsBoolean()) {
        inTime = !deadline.hasPassed();
        io.run(new Wait(deadline));
        runTasks();
      }
    } finally {
      runner = null;
      turn.unlock();
    }
  }

  /** Makes the thread that runs the loop look at its condition again. */
  void wakeUp() {
    io.wakeup();
  }

  private void runTasks() {
    for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
      task.run();
    }
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
    wakeUp();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Threads have identity only.
  public boolean inEventLoop(Thread thread) {
    return thread == runner;
  }

  @Override
  public IoEventLoop next() {
    return this;
  }

  @Override
  public Future<IoRegistration> register(IoHandle handle) {
    try {
      return newSucceededFuture(io.register(handle));
    } catch (Exception e) {
      return newFailedFuture(e);
    }
  }

  @Override
  @Deprecated
  public ChannelFuture register(Channel channel) {
    return register(channel, new DefaultChannelPromise(channel, this));
  }

  @Override
  @Deprecated
  public ChannelFuture register(Channel channel, ChannelPromise promise) {
    channel.unsafe().register(this, promise);
    return promise;
  }

  @Override
  public boolean isCompatible(Class<? extends IoHandle> type) {
    return io.isCompatible(type);
  }

  @Override
  public boolean isIoType(Class<? extends IoHandler> type) {
    return type.isInstance(io);
  }

  /** Closes the channel, once no other thread runs the loop. */
  void destroy() {
    run(
        () -> {
          io.prepareToDestroy();
          runTasks();
          io.destroy();
          termination.trySuccess(true);
        },
        () -> true,
        Deadline.now());
  }

  @Override
  public Future<?> shutdownGracefully(long quietPeriod, long timeout, TimeUnit unit) {
    destroy();
    return termination;
  }

  @Override
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Netty deprecates it, and still demands it.
  public void shutdown() {
    destroy();
  }

  @Override
  public Future<?> terminationFuture() {
    return termination;
  }

  @Override
  public boolean isShuttingDown() {
    return isTerminated();
  }

  @Override
  public boolean isShutdown() {
    return isTerminated();
  }

  @Override
  public boolean isTerminated() {
    return termination.isDone();
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return termination.await(timeout, unit);
  }

  private final class Wait implements IoHandlerContext {
    // The selector counts whole milliseconds, and would spin through a fraction of one.
    private static final long ROUNDING_NANOS = 500_000;

    private final Deadline deadline;

    Wait(Deadline deadline) {
      this.deadline = deadline;
    }

    @Override
    public boolean canBlock() {
      return tasks.isEmpty() && !deadline.hasPassed();
    }

    @Override
    public long delayNanos(long now) {
      return Math.max(0, deadline.nanosLeft() + ROUNDING_NANOS);
    }

    @Override
    public long deadlineNanos() {
      return deadline.nanos();
    }
  }
}
