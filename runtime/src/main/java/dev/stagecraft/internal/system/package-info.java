/** What the JVM and the operating system give: threads, processes, exceptions and places. */
@NullMarked
package dev.stagecraft.internal.system;

import org.jspecify.annotations.NullMarked;
