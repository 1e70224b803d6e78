package dev.routematch.thymeleaf.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.ApplicationContext;

/** The slice lacks the controllers that the templates link to, and must start all the same. */
@WebMvcTest(controllers = RouteController.class)
class SliceTest {
    /** {@link MockServerTest} shows that the whole application has a bean of this name. */
    static final String CHECK = "routematchLinkCheck";

    @Autowired
    ApplicationContext context;

    @Test
    void isNotChecked() {
        assertTrue(context.containsBean("thymeleafViewResolver"));
        assertEquals(0, context.getBeanNamesForType(OwnerController.class).length);
        assertFalse(context.containsBean(CHECK));
    }
}
