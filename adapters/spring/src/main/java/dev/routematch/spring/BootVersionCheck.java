package dev.routematch.spring;

import java.util.regex.Pattern;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;

/** Stops an application whose Boot is too old for the adapter, before a missing class can stop it less clearly. */
final class BootVersionCheck implements ApplicationContextInitializer<ConfigurableApplicationContext> {
    private static final Pattern TOO_OLD = Pattern.compile("([12]\\.\\d+|3\\.[0-4])\\..*");

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        String version = SpringBootVersion.getVersion();
        if (version != null && TOO_OLD.matcher(version).matches()) {
            throw new IllegalStateException(
                    "routematch-spring needs Spring Boot 3.5 or later, and this application has " + version + ".");
        }
    }
}
