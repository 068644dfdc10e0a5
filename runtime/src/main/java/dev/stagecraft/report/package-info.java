/** What a run's results look like, and the interface that is told of them. */
@NullMarked
package dev.stagecraft.report;

import org.jspecify.annotations.NullMarked;
