/** The built-in fixtures, written with the same annotations as a user's. */
@NullMarked
package dev.stagecraft.internal.builtin;

import org.jspecify.annotations.NullMarked;
