/**
 * Starts the test JVM, and another when it dies. This runs in the build's own JVM, which has none
 * of the runtime's dependencies, so it uses only the JDK.
 */
@NullMarked
package dev.stagecraft.internal.supervisor;

import org.jspecify.annotations.NullMarked;
