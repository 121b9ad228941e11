package org.tetraconformance.reference.retention;

import org.tetraconformance.reference.swmi.Call;

/** A call that is alerting or has failed, with all that the SwMI knew of it. */
public record RetainedCall(Call call, Failure failure) {}
