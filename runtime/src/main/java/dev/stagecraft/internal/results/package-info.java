/** Turns attempts and exceptions into the records that reporters are given. */
@NullMarked
package dev.stagecraft.internal.results;

import org.jspecify.annotations.NullMarked;
