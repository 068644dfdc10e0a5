/** Serves a report folder, with Playwright's trace viewer, to the user's own browser. */
@NullMarked
package dev.stagecraft.internal.report.serve;

import org.jspecify.annotations.NullMarked;
