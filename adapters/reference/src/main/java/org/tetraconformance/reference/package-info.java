/** The reference implementation as an adapter, and the list of its services. */
@NullMarked
package org.tetraconformance.reference;

import org.jspecify.annotations.NullMarked;
