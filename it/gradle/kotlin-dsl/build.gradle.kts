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
    for (prefix in listOf("playwright.", "test", "groups", "excludedGroups", "updateSnapshots")) {
        systemProperties(providers.systemPropertiesPrefixedBy(prefix).get())
    }
}
