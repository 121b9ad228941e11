/** A step of the build. Nothing here is in the product. */
@NullMarked
package org.tetraconformance.packager;

import org.jspecify.annotations.NullMarked;
