/** JSON as users write it, and their objects as JSON. */
@NullMarked
package dev.stagecraft.internal.json;

import org.jspecify.annotations.NullMarked;
