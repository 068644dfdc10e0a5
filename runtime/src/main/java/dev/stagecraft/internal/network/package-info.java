/**
 * What the network fixture is built from: URL patterns, HAR files, and ways around the limits of
 * Playwright's event loop.
 */
@NullMarked
package dev.stagecraft.internal.network;

import org.jspecify.annotations.NullMarked;
