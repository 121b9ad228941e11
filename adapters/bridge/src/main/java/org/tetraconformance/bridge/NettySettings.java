package org.tetraconformance.bridge;

import io.netty.util.internal.logging.InternalLoggerFactory;
import io.netty.util.internal.logging.JdkLoggerFactory;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Makes Netty silent and quick to start. Its defaults suit servers that run for months. */
final class NettySettings {
  // Held here because the logging framework forgets a logger that nobody holds.
  private static final Logger LOGGER = Logger.getLogger("io.netty");

  private static final Map<String, String> PROPERTIES =
      Map.of(
          "io.netty.allocator.type", "unpooled",
          "io.netty.noPreferDirect", "true",
          "io.netty.noUnsafe", "true",
          "io.netty.jfr.enabled", "false",
          "io.netty.leakDetection.level", "disabled",
          "io.netty.machineId", "02:00:00:00:00:01",
          "io.netty.processId", "1");

  private NettySettings() {}

  /** Call this before the first use of Netty. */
  static void apply() {
    PROPERTIES.forEach(System.getProperties()::putIfAbsent);
    LOGGER.setLevel(Level.OFF);
    InternalLoggerFactory.setDefaultFactory(JdkLoggerFactory.INSTANCE);
  }
}
