/** How assertions compare, wait and fail. */
@NullMarked
package dev.stagecraft.internal.expect;

import org.jspecify.annotations.NullMarked;
