package org.tetraconformance.stepdefs.engine;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tetraconformance.api.Message;

/**
 * What one step after the preamble says that it checks. The project's own tests break each claim to
 * see the test fail.
 *
 * @param template the messages that the step is about, in words
 * @param taken the message that met an expectation; null if the step forbids such messages
 * @param until the last instant at which a message counts for it
 * @param fits whether the template accepts a message
 */
public record Claim(
    String template, @Nullable Message taken, long until, Predicate<Message> fits) {}
