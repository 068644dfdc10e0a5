/**
 * Entry points: those of the JVM that the supervisor forks, and the command line that calls the
 * supervisor.
 */
@NullMarked
package dev.stagecraft.internal.fork;

import org.jspecify.annotations.NullMarked;
