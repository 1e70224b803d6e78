package dev.routematch.check;

import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** An application class that is nested in nothing, and still a test's own. */
@SpringBootConfiguration
@EnableAutoConfiguration
class TestApplication {}
