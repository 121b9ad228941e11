/** Reading the files that users bring, and telling them what is wrong with one. */
@NullMarked
package org.tetraconformance.support;

import org.jspecify.annotations.NullMarked;
