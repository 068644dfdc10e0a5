/** Works out which browsers a project uses, and downloads them. */
@NullMarked
package dev.stagecraft.internal.install;

import org.jspecify.annotations.NullMarked;
