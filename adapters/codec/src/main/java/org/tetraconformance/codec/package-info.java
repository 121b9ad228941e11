/** PDU layouts and named messages as data, and the codec that interprets them. */
@NullMarked
package org.tetraconformance.codec;

import org.jspecify.annotations.NullMarked;
