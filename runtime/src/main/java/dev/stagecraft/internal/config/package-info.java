/** The run's settings: what they are, how their text is read, and which source wins. */
@NullMarked
package dev.stagecraft.internal.config;

import org.jspecify.annotations.NullMarked;
