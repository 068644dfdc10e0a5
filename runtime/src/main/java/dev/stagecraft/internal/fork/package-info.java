/** The entry points of the JVM that the supervisor forks on a project's test classpath. */
@NullMarked
package dev.stagecraft.internal.fork;

import org.jspecify.annotations.NullMarked;
