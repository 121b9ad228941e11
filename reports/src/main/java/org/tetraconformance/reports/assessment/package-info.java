/** What verdicts mean for requirements and services, in the words that every report shares. */
@NullMarked
package org.tetraconformance.reports.assessment;

import org.jspecify.annotations.NullMarked;
