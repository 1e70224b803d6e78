package dev.routematch.benchmarks.spring;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Method;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * A Boot application with the mappings of {@link TemplateSite}. It starts, prints how long that took, and stops. The
 * check is all that happens between the context's refresh and the end of the start.
 */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
public class TemplateApplication {
    /** Starts the line with the milliseconds of the whole start, of the check, and of the check by the CPU clock. */
    static final String TIMES = "times ";

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private long refreshed;
    private long refreshedCpu;

    /** The one handler of every mapping. No request is sent. */
    public static final class Pages {
        public String page() {
            return "layout";
        }
    }

    @Bean
    Pages pages(RequestMappingHandlerMapping mappings) {
        Pages pages = new Pages();
        Method page = ClassUtils.getMethod(Pages.class, "page");
        for (String mapping : TemplateSite.mappings()) {
            String[] parts = mapping.split(" ", 2);
            RequestMappingInfo info = RequestMappingInfo.paths(parts[1])
                    .methods(RequestMethod.valueOf(parts[0]))
                    .options(mappings.getBuilderConfiguration())
                    .build();
            mappings.registerMapping(info, pages, page);
        }
        return pages;
    }

    @EventListener(ContextRefreshedEvent.class)
    @Order(Ordered.HIGHEST_PRECEDENCE)
    void startTheClocks() {
        refreshed = System.nanoTime();
        refreshedCpu = THREADS.getCurrentThreadCpuTime();
    }

    /** The arguments are Boot's. */
    public static void main(String[] args) {
        long start = System.nanoTime();
        try (ConfigurableApplicationContext context = SpringApplication.run(TemplateApplication.class, args)) {
            long end = System.nanoTime();
            long endCpu = THREADS.getCurrentThreadCpuTime();
            TemplateApplication application = context.getBean(TemplateApplication.class);
            System.out.println(TIMES + (end - start) / 1_000_000 + " " + (end - application.refreshed) / 1_000_000 + " "
                    + (endCpu - application.refreshedCpu) / 1_000_000);
        }
    }
}
