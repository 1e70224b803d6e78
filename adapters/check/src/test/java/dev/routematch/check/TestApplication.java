package dev.routematch.check;

import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** An application with nothing in it. */
@SpringBootConfiguration
@EnableAutoConfiguration
class TestApplication {}
