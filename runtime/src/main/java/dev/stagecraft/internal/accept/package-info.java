/** Copies the actual values of failed snapshots from a report into the baselines. */
@NullMarked
package dev.stagecraft.internal.accept;

import org.jspecify.annotations.NullMarked;
