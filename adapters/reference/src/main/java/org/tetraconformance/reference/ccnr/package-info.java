/** Call Completion on No Reply, as clauses 1 and 3.1 of ETS 300 392-10-23 define it. */
@NullMarked
package org.tetraconformance.reference.ccnr;

import org.jspecify.annotations.NullMarked;
