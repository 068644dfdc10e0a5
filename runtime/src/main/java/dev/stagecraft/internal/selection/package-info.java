/** Which tests a run, a project and a shard consist of. */
@NullMarked
package dev.stagecraft.internal.selection;

import org.jspecify.annotations.NullMarked;
