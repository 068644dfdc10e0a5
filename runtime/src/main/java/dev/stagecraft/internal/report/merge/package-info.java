/** Joins the report folders of a run's shards into one. */
@NullMarked
package dev.stagecraft.internal.report.merge;

import org.jspecify.annotations.NullMarked;
