/**
 * All that depends on what Playwright's public API does not promise: its private fields, the
 * messages to its driver, and the shape of its errors. Where a newer Playwright differs, the {@link
 * dev.stagecraft.internal.protocol.InternalFeature} concerned switches off and tests still run.
 */
@NullMarked
package dev.stagecraft.internal.protocol;

import org.jspecify.annotations.NullMarked;
