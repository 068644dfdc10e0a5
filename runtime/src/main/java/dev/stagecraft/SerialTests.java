package dev.stagecraft;

import dev.stagecraft.internal.jupiter.SourceOrder;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Runs a class's tests as a group: in source order, on one worker and in one shard. After a failure
 * the rest do not run, and a retry runs all of them again.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@TestMethodOrder(SourceOrder.class)
public @interface SerialTests {}
