/** Checks that the runtime will be able to read the text of a {@code @Use} as its option's type. */
@NullMarked
package dev.stagecraft.processor.option;

import org.jspecify.annotations.NullMarked;
