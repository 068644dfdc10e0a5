/** Thin goals that fork a JVM on the project's test classpath. They hold no test logic. */
@NullMarked
package dev.stagecraft.maven;

import org.jspecify.annotations.NullMarked;
