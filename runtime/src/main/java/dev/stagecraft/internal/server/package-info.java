/** Starts, awaits and stops the commands that serve the application under test. */
@NullMarked
package dev.stagecraft.internal.server;

import org.jspecify.annotations.NullMarked;
