package dev.routematch.spring;

import org.springframework.util.ClassUtils;

/** Which of the libraries that an application may lack are there. A class that uses one is loaded only if it is. */
final class Libraries {
    static final String SECURITY_CLASS = "org.springframework.security.web.SecurityFilterChain";
    static final boolean SECURITY = has(SECURITY_CLASS);
    static final boolean VALIDATION = has("jakarta.validation.Validator");
    static final boolean ASPECTJ = has("org.aspectj.weaver.tools.PointcutExpression");

    static final String HATEOAS = "org.springframework.hateoas.server.mvc.WebMvcLinkBuilder";

    private Libraries() {}

    private static boolean has(String type) {
        return ClassUtils.isPresent(type, Libraries.class.getClassLoader());
    }
}
