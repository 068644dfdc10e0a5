/** Adapts JUnit Jupiter's life cycle, parameters and locks to the fixture engine. */
@NullMarked
package dev.stagecraft.internal.jupiter;

import org.jspecify.annotations.NullMarked;
