/** Baselines: where they are, how they are compared and updated, and which are unused. */
@NullMarked
package dev.stagecraft.internal.snapshot;

import org.jspecify.annotations.NullMarked;
