package dev.routematch.check;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/**
 * Sets the check up. No test slice lists this class, on purpose: {@code @WebMvcTest} loads only some controllers, so
 * links to the others would look broken.
 */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
final class LinkCheckAutoConfiguration {
    @Bean
    LinkCheck routematchLinkCheck(WebApplicationContext context) {
        return new LinkCheck(context);
    }
}
