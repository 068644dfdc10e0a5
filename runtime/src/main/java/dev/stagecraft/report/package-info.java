/**
 * What a run's results look like, and the interface that is told of them. A later release may add
 * components to the records, so read them through their accessors, not by record patterns.
 */
@NullMarked
package dev.stagecraft.report;

import org.jspecify.annotations.NullMarked;
