package dev.routematch.thymeleaf;

import dev.routematch.check.link.LinkSource;
import dev.routematch.check.link.Words;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.util.ClassUtils;

/** Declares the templates as a source of links. Nothing of Thymeleaf is touched until the check reads it. */
@AutoConfiguration
final class TemplatesAutoConfiguration {
    @Bean
    LinkSource routematchTemplates(ApplicationContext context) {
        return into -> {
            if (!ClassUtils.isPresent(
                    "org.thymeleaf.spring6.SpringTemplateEngine", getClass().getClassLoader())) {
                into.fault(
                        "The application has routematch-thymeleaf, and no Thymeleaf. Use routematch-check in its place.");
                return Words.count(0, "template");
            }
            return TemplateScan.read(context, into);
        };
    }
}
