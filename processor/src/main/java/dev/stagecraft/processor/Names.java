package dev.stagecraft.processor;

/**
 * The types that the processor knows by name, since it depends on neither the runtime nor JUnit.
 */
final class Names {
  static final String AUTO = "dev.stagecraft.Auto";
  static final String BY_NAME = "dev.stagecraft.ByName";
  static final String CONFIG = "dev.stagecraft.Config";
  static final String CONFIGURE = "dev.stagecraft.Configure";
  static final String EXPECT_FAILURE = "dev.stagecraft.ExpectFailure";
  static final String EXTERNAL = "dev.stagecraft.External";
  static final String FIXTURE = "dev.stagecraft.Fixture";
  static final String FIXTURES = "dev.stagecraft.Fixtures";
  static final String OPTION = "dev.stagecraft.Option";
  static final String OPTION_KEY = "dev.stagecraft.OptionKey";
  static final String RETRIES = "dev.stagecraft.Retries";
  static final String SLOW = "dev.stagecraft.Slow";
  static final String SERIAL_TESTS = "dev.stagecraft.SerialTests";
  static final String USE = "dev.stagecraft.Use";
  static final String SIGNATURES = "dev.stagecraft.spi.Signatures";

  static final String BUILTIN_OPTIONS = "dev.stagecraft.Builtin";
  static final String BUILTIN_FIXTURES = "dev.stagecraft.internal.builtin.BuiltinFixtures";

  static final String TEST = "org.junit.jupiter.api.Test";
  static final String TEST_FACTORY = "org.junit.jupiter.api.TestFactory";
  static final String TEST_TEMPLATE = "org.junit.jupiter.api.TestTemplate";
  static final String REPEATED_TEST = "org.junit.jupiter.api.RepeatedTest";
  static final String BEFORE_EACH = "org.junit.jupiter.api.BeforeEach";
  static final String AFTER_EACH = "org.junit.jupiter.api.AfterEach";
  static final String BEFORE_ALL = "org.junit.jupiter.api.BeforeAll";
  static final String AFTER_ALL = "org.junit.jupiter.api.AfterAll";
  static final String NESTED = "org.junit.jupiter.api.Nested";
  static final String CLASS_TEMPLATE = "org.junit.jupiter.api.ClassTemplate";
  static final String TEST_INSTANCE = "org.junit.jupiter.api.TestInstance";
  static final String EXTEND_WITH = "org.junit.jupiter.api.extension.ExtendWith";
  static final String REGISTER_EXTENSION = "org.junit.jupiter.api.extension.RegisterExtension";
  static final String EXECUTION = "org.junit.jupiter.api.parallel.Execution";
  static final String RESOURCE_LOCK = "org.junit.jupiter.api.parallel.ResourceLock";
  static final String PARAMETERIZED_TEST = "org.junit.jupiter.params.ParameterizedTest";
  static final String PARAMETERIZED_CLASS = "org.junit.jupiter.params.ParameterizedClass";
  static final String PARAMETER_FIELD = "org.junit.jupiter.params.Parameter";
  static final String BEFORE_INVOCATION =
      "org.junit.jupiter.params.BeforeParameterizedClassInvocation";
  static final String AFTER_INVOCATION =
      "org.junit.jupiter.params.AfterParameterizedClassInvocation";

  static final String KOTLIN_METADATA = "kotlin.Metadata";

  static final String KEYS_SUFFIX = "Options";
  static final String COMPANION_SUFFIX = "_Stagecraft";

  private Names() {}
}
