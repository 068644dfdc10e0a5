/** Adds Stagecraft to a Maven project, changing nothing that it need not. */
@NullMarked
package dev.stagecraft.maven.init;

import org.jspecify.annotations.NullMarked;
