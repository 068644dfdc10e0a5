package dev.stagecraft.processor.model;

/**
 * The types that the processor knows by name, since it depends on neither the runtime nor JUnit.
 */
public final class KnownNames {
  public static final String AUTO = "dev.stagecraft.Auto";
  public static final String BY_NAME = "dev.stagecraft.ByName";
  public static final String CONFIG = "dev.stagecraft.Config";
  public static final String CONFIGURE = "dev.stagecraft.Configure";
  public static final String EXPECT_FAILURE = "dev.stagecraft.ExpectFailure";
  public static final String EXTERNAL = "dev.stagecraft.External";
  public static final String FIXTURE = "dev.stagecraft.Fixture";
  public static final String FIXTURES = "dev.stagecraft.Fixtures";
  public static final String INJECTED = "dev.stagecraft.Injected";
  public static final String OPTION = "dev.stagecraft.Option";
  public static final String OPTION_KEY = "dev.stagecraft.OptionKey";
  public static final String RETRIES = "dev.stagecraft.Retries";
  public static final String SLOW = "dev.stagecraft.Slow";
  public static final String SERIAL_TESTS = "dev.stagecraft.SerialTests";
  public static final String USE = "dev.stagecraft.Use";
  public static final String SIGNATURES = "dev.stagecraft.spi.Signatures";

  public static final String BUILTIN_OPTIONS = "dev.stagecraft.Builtin";
  public static final String BUILTIN_FIXTURES = "dev.stagecraft.internal.builtin.BuiltinFixtures";

  public static final String TEST = "org.junit.jupiter.api.Test";
  public static final String TEST_FACTORY = "org.junit.jupiter.api.TestFactory";
  public static final String TEST_TEMPLATE = "org.junit.jupiter.api.TestTemplate";
  public static final String REPEATED_TEST = "org.junit.jupiter.api.RepeatedTest";
  public static final String BEFORE_EACH = "org.junit.jupiter.api.BeforeEach";
  public static final String AFTER_EACH = "org.junit.jupiter.api.AfterEach";
  public static final String BEFORE_ALL = "org.junit.jupiter.api.BeforeAll";
  public static final String AFTER_ALL = "org.junit.jupiter.api.AfterAll";
  public static final String NESTED = "org.junit.jupiter.api.Nested";
  public static final String CLASS_TEMPLATE = "org.junit.jupiter.api.ClassTemplate";
  public static final String TEST_INSTANCE = "org.junit.jupiter.api.TestInstance";
  public static final String EXTEND_WITH = "org.junit.jupiter.api.extension.ExtendWith";
  public static final String REGISTER_EXTENSION =
      "org.junit.jupiter.api.extension.RegisterExtension";
  public static final String EXECUTION = "org.junit.jupiter.api.parallel.Execution";
  public static final String RESOURCE_LOCK = "org.junit.jupiter.api.parallel.ResourceLock";
  public static final String PARAMETERIZED_TEST = "org.junit.jupiter.params.ParameterizedTest";
  public static final String PARAMETERIZED_CLASS = "org.junit.jupiter.params.ParameterizedClass";
  public static final String PARAMETER_FIELD = "org.junit.jupiter.params.Parameter";
  public static final String BEFORE_INVOCATION =
      "org.junit.jupiter.params.BeforeParameterizedClassInvocation";
  public static final String AFTER_INVOCATION =
      "org.junit.jupiter.params.AfterParameterizedClassInvocation";

  public static final String USE_PLAYWRIGHT = "com.microsoft.playwright.junit.UsePlaywright";
  public static final String OPTIONS_FACTORY = "com.microsoft.playwright.junit.OptionsFactory";
  public static final String TESTNG_TEST = "org.testng.annotations.Test";
  public static final String SUPPLIER = "java.util.function.Supplier";
  public static final String KOTLIN_METADATA = "kotlin.Metadata";

  public static final String KEYS_SUFFIX = "Options";
  public static final String COMPANION_SUFFIX = "_Stagecraft";

  private KnownNames() {}
}
