/** Allure's results folder, its history, and its page. */
@NullMarked
package org.tetraconformance.reports.allure;

import org.jspecify.annotations.NullMarked;
