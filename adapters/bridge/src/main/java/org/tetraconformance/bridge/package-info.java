/** The bridge protocol: a client over TCP or a child process, a server, and replay of traces. */
@NullMarked
package org.tetraconformance.bridge;

import org.jspecify.annotations.NullMarked;
