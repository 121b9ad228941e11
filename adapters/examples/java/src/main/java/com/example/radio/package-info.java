/** A simplex terminal with individual calls, and the adapter that offers it to the suite. */
@NullMarked
package com.example.radio;

import org.jspecify.annotations.NullMarked;
