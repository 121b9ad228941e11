/** Open channel, ETR 120 clauses 4 to 9. A terminal needs nothing beyond the group call. */
@NullMarked
package org.tetraconformance.reference.oc;

import org.jspecify.annotations.NullMarked;
