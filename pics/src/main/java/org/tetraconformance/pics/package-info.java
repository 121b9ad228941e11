/** The proforma, the forms in which a vendor fills it in, their static review, and selection. */
@NullMarked
package org.tetraconformance.pics;

import org.jspecify.annotations.NullMarked;
