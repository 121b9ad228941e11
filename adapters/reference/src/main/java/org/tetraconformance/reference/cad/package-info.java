/** Call Authorized by Dispatcher, ETR 120 annex F. */
@NullMarked
package org.tetraconformance.reference.cad;

import org.jspecify.annotations.NullMarked;
