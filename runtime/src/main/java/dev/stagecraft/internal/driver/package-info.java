/**
 * Playwright's driver process: where it is unpacked, how it is started, and what it knows of
 * devices and browsers.
 */
@NullMarked
package dev.stagecraft.internal.driver;

import org.jspecify.annotations.NullMarked;
