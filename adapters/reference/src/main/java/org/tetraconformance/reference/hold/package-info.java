/** Call Hold, EN 300 392-11-12: a class for each functional entity of clause 4. */
@NullMarked
package org.tetraconformance.reference.hold;

import org.jspecify.annotations.NullMarked;
