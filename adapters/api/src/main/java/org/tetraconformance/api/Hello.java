package org.tetraconformance.api;

/** How an IUT introduces itself. */
public record Hello(String name, String version, Clock clock) {}
