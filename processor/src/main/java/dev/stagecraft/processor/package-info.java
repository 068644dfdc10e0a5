/** The annotation processor: reads declarations, validates the graph, writes source. */
@NullMarked
package dev.stagecraft.processor;

import org.jspecify.annotations.NullMarked;
