plugins { java }

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    testImplementation("dev.stagecraft:stagecraft-runtime:0.2.0")
    testAnnotationProcessor("dev.stagecraft:stagecraft-processor:0.2.0")
}

tasks.test { useJUnitPlatform() }

tasks.register<JavaExec>("playwright") {
    classpath = sourceSets["test"].runtimeClasspath
    mainClass = "dev.stagecraft.Main"
    args("test")
    // Passes on Gradle's -D flags.
    systemProperties(providers.systemPropertiesPrefixedBy("playwright.").get())
    for (flag in listOf("test", "groups", "excludedGroups", "updateSnapshots")) {
        providers.systemProperty(flag).orNull?.let { systemProperty(flag, it) }
    }
}
