/** Recompiles on save and reruns the tests that a change affects, in one warm JVM. */
@NullMarked
package dev.stagecraft.internal.watch;

import org.jspecify.annotations.NullMarked;
