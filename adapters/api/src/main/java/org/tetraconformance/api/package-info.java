/** What an adapter is: the boundary between the suite and an implementation under test (IUT). */
@NullMarked
package org.tetraconformance.api;

import org.jspecify.annotations.NullMarked;
