/** Assertions and snapshots, which start at {@link dev.stagecraft.expect.Expect}. */
@NullMarked
package dev.stagecraft.expect;

import org.jspecify.annotations.NullMarked;
